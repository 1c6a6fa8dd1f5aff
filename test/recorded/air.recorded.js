import { describe, expect, it } from 'vitest';
import { airDataOf } from '../../src/kinds/air/data.ts';
import { airQuality, readAirQuality } from '../../src/kinds/air/dataset.ts';
import { airAt } from '../../src/kinds/air/model.ts';
import { present, readJson } from './recordings.js';

function read(city, scale, now) {
  const body = readJson(`open-meteo/air-quality-${city}.json`);
  const data = airQuality.schema.parse(readAirQuality(body, scale));
  return { body, data: airDataOf(airAt(data, scale, Date.parse(now))) };
}

describe.skipIf(!present)('recorded air quality', () => {
  it('has ozone and mugwort in Berlin', () => {
    const { body, data } = read('berlin', 'eu', '2026-07-31T11:30+02:00');
    expect(data).toMatchObject({ index: 51, band: 'moderate', worst_pollutant: 'ozone' });
    expect(data.pollutants[0].concentration).toBe(117);
    expect(data.hours.map(({ index }) => index)).toEqual(body.hourly.european_aqi.slice(11, 35));
    const mean = body.hourly.mugwort_pollen.slice(11, 35).reduce((a, b) => a + b) / 24;
    expect(data.pollen.find(({ plant }) => plant === 'mugwort').grains).toBeCloseTo(mean, 1);
  });

  it('has no pollen in Toronto, which is not a count of none', () => {
    const { data } = read('toronto', 'us', '2026-07-31T05:00-04:00');
    expect(data).toMatchObject({ index: 29, band: 'good', pollen: [] });
    expect(data.hours[0].time).toBe('2026-07-31T05:00:00-04:00');
  });
});
