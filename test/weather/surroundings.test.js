import { describe, expect, it } from 'vitest';
import { sceneryName } from '../../src/core/scenery.ts';
import { moonAt } from '../../src/weather/moon.ts';
import { createSurroundings } from '../../src/weather/surroundings/index.ts';

const surroundingsOf = createSurroundings();

/** The scenery in the middle of a month, on a day of this mean temperature. */
function sceneryAt(lat, lon, month, mean, snowDepth = 0) {
  const report = {
    fetchedAt: Date.UTC(2027, month - 1, 15),
    current: { temperature: mean, snowDepth },
    days: [{ high: mean + 4, low: mean - 4 }],
  };
  return sceneryName(surroundingsOf({ lat, lon }, report));
}

describe('the scenery of a place', () => {
  it.each([
    ['Singapore', 1.29, 103.85, 1, 27, 0, 'tropical-summer-skyline'],
    ['Mumbai', 19.07, 72.88, 7, 28, 0, 'tropical-summer-skyline'],
    ['Lagos', 6.45, 3.39, 1, 28, 0, 'tropical-summer-skyline'],
    ['Rio de Janeiro', -22.91, -43.18, 7, 22, 0, 'tropical-summer-skyline'],
    ['Miami', 25.77, -80.19, 1, 20, 0, 'tropical-summer-skyline'],
    ['Honolulu', 21.31, -157.86, 1, 23, 0, 'tropical-summer-skyline'],
    ['Hong Kong', 22.28, 114.17, 1, 16, 0, 'tropical-summer-skyline'],
    ['Brisbane', -27.47, 153.03, 7, 16, 0, 'tropical-summer-skyline'],
    ['Bora Bora', -16.5, -151.74, 7, 26, 0, 'tropical-summer'],
    ['Tulum', 20.21, -87.46, 1, 24, 0, 'tropical-summer'],
    ['Dubai', 25.08, 55.31, 1, 20, 0, 'desert-summer-skyline'],
    ['Cairo', 30.06, 31.25, 1, 14, 0, 'desert-summer-skyline'],
    ['Riyadh', 24.69, 46.72, 7, 37, 0, 'desert-summer-skyline'],
    ['Phoenix', 33.45, -112.07, 1, 13, 0, 'desert-summer-skyline'],
    ['Las Vegas', 36.17, -115.14, 7, 34, 0, 'desert-summer-skyline'],
    ['Alice Springs', -23.7, 133.88, 7, 12, 0, 'desert-summer'],
    ['Timbuktu', 16.77, -3.01, 5, 35, 0, 'desert-summer'],
    ['the Gobi', 43.57, 104.43, 7, 22, 0, 'desert-summer'],
    ['the Gobi', 43.57, 104.43, 1, -14, 0, 'lake-winter'],
    ['New York', 40.71, -74.01, 1, -2, 0.1, 'city-winter'],
    ['New York', 40.71, -74.01, 1, 2, 0, 'city-snowless-winter'],
    ['New York', 40.71, -74.01, 1, -2, null, 'city-winter'],
    ['New York', 40.71, -74.01, 7, 25, 0, 'city-summer'],
    ['New York', 40.71, -74.01, 11, 9, 0, 'city-autumn'],
    ['Sydney', -33.87, 151.21, 1, 23, 0, 'city-summer'],
    ['Sydney', -33.87, 151.21, 7, 13, 0, 'city-summer'],
    ['Christchurch', -43.53, 172.63, 7, 6, 0, 'city-snowless-winter'],
    ['Yakutsk', 62.03, 129.73, 1, -41, 0.3, 'city-winter'],
    ['Yakutsk', 62.03, 129.73, 1, -41, null, 'city-winter'],
    ['Yakutsk', 62.03, 129.73, 7, 19, 0, 'city-summer'],
    ['Yakutsk', 62.03, 129.73, 9, 6, 0, 'city-autumn'],
    ['London', 51.51, -0.13, 1, 10, 0, 'city-snowless-winter'],
    ['London', 51.51, -0.13, 10, 12, 0, 'city-autumn'],
    ['Moscow', 55.75, 37.62, 3, 1, 0.2, 'city-winter'],
    ['Tokyo', 35.69, 139.69, 11, 13, 0, 'city-autumn'],
    ['Beijing', 39.91, 116.4, 1, -3, 0, 'city-snowless-winter'],
    ['Denver', 39.74, -104.98, 7, 24, 0, 'city-summer'],
    ['Los Angeles', 34.05, -118.24, 1, 14, 0, 'city-summer'],
    ['San Diego', 32.72, -117.16, 1, 14, 0, 'city-summer'],
    ['Tampa', 27.95, -82.46, 1, 16, 0, 'city-summer'],
    ['Shenzhen', 22.55, 114.07, 1, 16, 0, 'tropical-summer-skyline'],
    ['Lisbon', 38.72, -9.13, 1, 12, 0, 'city-summer'],
    ['Delhi', 28.65, 77.23, 1, 14, 0, 'city-summer'],
    ['Mexico City', 19.43, -99.13, 1, 14, 0, 'city-summer'],
    ['Bogotá', 4.61, -74.08, 1, 13, 0, 'city-summer'],
    ['Nairobi', -1.28, 36.82, 7, 17, 0, 'city-summer'],
    ['São Paulo', -23.55, -46.64, 7, 17, 0, 'city-summer'],
    ['Cape Town', -33.93, 18.42, 7, 13, 0, 'city-summer'],
    ['Zermatt', 46.02, 7.75, 7, 14, 0.5, 'lake-summer'],
    ['Zermatt', 46.02, 7.75, 2, -4, 0.5, 'lake-winter'],
    ['Stowe', 44.47, -72.68, 10, 8, 0, 'lake-autumn'],
    ['Queenstown', -45.03, 168.66, 4, 10, 0, 'lake-autumn'],
    ['Tromsø', 69.65, 18.96, 4, 1, 0.8, 'lake-winter'],
    ['the South Pole', -90, 180, 1, -26, null, 'lake-winter'],
    ['the North Pole', 90, -180, 1, -30, null, 'lake-winter'],
  ])('%s (%d, %d) in month %i, at %d °C with %s m of snow, is %s', (_, ...row) => {
    expect(sceneryAt(...row.slice(0, -1))).toBe(row.at(-1));
  });

  it('goes by the calendar when every reading is missing', () => {
    const report = { fetchedAt: Date.UTC(2027, 0, 15), current: { temperature: null }, days: [] };
    expect(surroundingsOf({ lat: 51.51, lon: -0.13 }, report).season).toBe('snowless-winter');
  });
});

describe('the moon', () => {
  it.each([
    ['the solar eclipse', '2024-04-08T18:21Z', 0],
    ['the hours before it', '2024-04-08T06:00Z', 0],
    ['the first quarter', '2024-04-15T19:13Z', 4],
    ['the lunar eclipse', '2025-03-14T06:55Z', 8],
    ['the last quarter', '2025-03-22T11:29Z', 12],
  ])('has its phase at %s of %s', (_, time, phase) => {
    expect(moonAt({ lat: 50, lon: 14 }, Date.parse(time))).toEqual({ phase, southern: false });
    expect(moonAt({ lat: -34, lon: 151 }, Date.parse(time))).toEqual({ phase, southern: true });
  });
});
