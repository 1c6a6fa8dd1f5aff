import { describe, expect, it } from 'vitest';
import { outlookSchema } from '../../src/weather/outlook.ts';
import { readCandidates } from '../../src/weather/places/candidates.ts';
import { createTowns } from '../../src/weather/places/towns.ts';
import { outlookFromSteps } from '../../src/weather/datasets/outlook-metno.ts';
import { readMetnoSteps } from '../../src/weather/providers/metno.ts';
import { readOpenMeteo } from '../../src/weather/datasets/outlook-open-meteo.ts';
import { isNight } from '../../src/weather/sun.ts';
import { present, readJson } from './recordings.js';

const forecast = (name) => readJson(`open-meteo/forecast-${name}.json`);
const column = (days, field) => days.map((day) => day[field]);

describe.skipIf(!present)('recorded replies of Open-Meteo', () => {
  it.each([
    ['new-york', '2026-02-06T21:30Z', { code: 3, temperature: -1.4, wind: 4.8 }],
    ['all-variables', '2025-07-27T03:00Z', { code: 3, temperature: 16.5, wind: 3.1 }],
    ['berlin', '2023-11-13T10:45Z', { code: 3, temperature: null, wind: null }],
    ['berlin-two-models', '2023-11-13T10:45Z', { code: 3, temperature: null, wind: null }],
  ])('%s gives the values that it holds, and null for the rest', (name, time, current) => {
    const { daily } = forecast(name);
    const outlook = outlookSchema.parse(readOpenMeteo(forecast(name)));
    const missing = daily.time.map(() => null);
    expect(outlook.current).toEqual({ time: Date.parse(time), snowDepth: null, ...current });
    expect(column(outlook.days, 'date')).toEqual(daily.time);
    expect(column(outlook.days, 'code')).not.toContain(null);
    expect(column(outlook.days, 'high')).toEqual(daily.temperature_2m_max ?? missing);
    expect(column(outlook.days, 'low')).toEqual(daily.temperature_2m_min ?? missing);
    expect(column(outlook.days, 'precipitationProbability')).toEqual(
      daily.precipitation_probability_max ?? missing,
    );
  });

  it('converts °F and mph, and drops the day before', () => {
    const { current, days, timeZone } = readOpenMeteo(forecast('toronto-imperial'));
    const { daily } = forecast('toronto-imperial');
    expect(timeZone).toBe('America/Toronto');
    expect(current.temperature).toBeCloseTo(0.33);
    expect(current.wind).toBeCloseTo(21.24);
    expect(column(days, 'date')).toEqual(daily.time.slice(1));
    expect(days[0].high * 1.8 + 32).toBeCloseTo(daily.temperature_2m_max[1]);
  });

  it('reads the chosen one of two models', () => {
    const codes = (name, model) => column(readOpenMeteo(forecast(name), model).days, 'code');
    expect(codes('berlin-two-models')).toEqual(codes('berlin'));
    expect(codes('berlin-two-models', 'gfs_seamless')).not.toEqual(codes('berlin'));
  });

  it('names what a reply in the old form lacks', () => {
    const read = () => readOpenMeteo(forecast('munich-legacy-unixtime'));
    expect(read).toThrow('Its reply has no usable "current".');
  });

  it.each(['new-york', 'toronto-imperial', 'all-variables'])(
    'agrees with the sunrises and sunsets of %s within five minutes',
    (name) => {
      const { latitude: lat, longitude: lon, utc_offset_seconds: offset, daily } = forecast(name);
      const around = (time) =>
        [-300, 300].map((seconds) =>
          isNight({ lat, lon }, Date.parse(`${time}Z`) + (seconds - offset) * 1000),
        );
      for (const time of daily.sunrise) expect(around(time), time).toEqual([true, false]);
      for (const time of daily.sunset) expect(around(time), time).toEqual([false, true]);
    },
  );

  it("reads the geocoder's results", () => {
    const candidates = readCandidates(readJson('open-meteo/geocoding-hollywood.json'));
    expect(candidates).toHaveLength(10);
    expect(candidates[0].place).toEqual({
      name: 'Hollywood',
      lat: 26.0112,
      lon: -80.14949,
      region: 'Florida',
      country: 'US',
    });
    const { contain } = createTowns().regions();
    const isInCalifornia = ({ place, regions }) => contain(['CA'], { ...place, regions }, 'en');
    expect(candidates.find(isInCalifornia).place.lon).toBeCloseTo(-118.3, 0);
  });
});

describe.skipIf(!present)('recorded replies of MET Norway', () => {
  it.each([
    ['compact-oslo.json', 'Europe/Oslo', '2026-02-06', [73, -5.8, 6]],
    ['compact-new-york.wrapped.json', 'America/New_York', '2020-07-20', [2, 26.5, 3.8]],
    ['complete-london.wrapped.json', 'Europe/London', '2020-07-20', [0, 18.8, 2.3]],
  ])('%s gives the values that it holds', (file, timeZone, today, [code, temperature, wind]) => {
    const recording = readJson(`met-norway/${file}`);
    const body = recording.data ?? recording;
    const { timeseries } = body.properties;
    const time = Date.parse(timeseries[0].time);
    const outlook = outlookFromSteps(readMetnoSteps(body), timeZone, time + 60_000);
    const { current, days } = outlookSchema.parse(outlook);

    expect(current).toEqual({ time, code, temperature, wind: wind * 3.6 });
    expect(days[0].date).toBe(today);
    expect(days.length).toBeGreaterThanOrEqual(9);
    expect(column(days, 'code')).not.toContain(null);
    for (const { date, high, low } of days) {
      const readings = timeseries
        .filter((step) => new Date(step.time).toLocaleDateString('sv-SE', { timeZone }) === date)
        .map((step) => step.data.instant.details.air_temperature);
      const [warmest, coldest] = [Math.max(...readings), Math.min(...readings)];
      // Only `complete` knows the extremes between its readings.
      const margin = file.startsWith('complete') ? 4 : 0;
      expect(high, date).toSatisfy((value) => value >= warmest && value <= warmest + margin);
      expect(low, date).toSatisfy((value) => value <= coldest && value >= coldest - margin);
    }
  });
});
