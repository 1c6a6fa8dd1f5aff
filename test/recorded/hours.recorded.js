import { describe, expect, it } from 'vitest';
import { ensembleForecast, readEnsemble } from '../../src/weather/datasets/ensemble-forecast.ts';
import { hourlyForecast, hoursFromMetno } from '../../src/weather/datasets/hourly-forecast.ts';
import { readOpenMeteoHours } from '../../src/weather/datasets/hourly-forecast.ts';
import { readMetnoSteps } from '../../src/weather/providers/metno.ts';
import { present, readJson } from './recordings.js';

const HOUR_MS = 3_600_000;

const forecast = (name) => readJson(`open-meteo/forecast-${name}.json`);
const hoursOf = (name, model) =>
  hourlyForecast.schema.parse(readOpenMeteoHours(forecast(name), model));
const column = (steps, field) => steps.map((step) => step[field]);
const stepAt = (steps, time) => steps.find((step) => step.time === Date.parse(time));

describe.skipIf(!present)('recorded hours of Open-Meteo', () => {
  it.each([
    ['miami-thunder', 'America/New_York', '2026-07-31T00:00-04:00'],
    ['svalbard-midnight-sun', 'Arctic/Longyearbyen', '2026-07-31T00:00+02:00'],
    ['all-variables', 'GMT', '2025-07-27T00:00Z'],
  ])("%s gives its values, with each hour's sums moved to its start", (name, zone, start) => {
    const { hourly } = forecast(name);
    const { steps, timeZone } = hoursOf(name);
    const moved = (values) => [...values.slice(1), null];
    expect(timeZone).toBe(zone);
    expect(column(steps, 'time')).toEqual(
      hourly.time.map((_, hour) => Date.parse(start) + hour * HOUR_MS),
    );
    expect(column(steps, 'temperature')).toEqual(hourly.temperature_2m);
    expect(column(steps, 'windSpeed')).toEqual(hourly.wind_speed_10m);
    expect(column(steps, 'windDirection')).toEqual(hourly.wind_direction_10m);
    expect(column(steps, 'precipitation')).toEqual(moved(hourly.precipitation));
    expect(column(steps, 'windGusts')).toEqual(moved(hourly.wind_gusts_10m));
    expect(column(steps, 'code')).toEqual(moved(hourly.weather_code));
  });

  it("begins Miami's downpour, stamped 16:00, at 15:00", () => {
    const { steps } = hoursOf('miami-thunder');
    expect(stepAt(steps, '2026-07-31T14:00-04:00').precipitation).toBe(0);
    expect(stepAt(steps, '2026-07-31T15:00-04:00')).toMatchObject({
      precipitation: 13.9,
      code: 82,
    });
    expect(stepAt(steps, '2026-07-31T16:00-04:00').temperature).toBe(28.3);
  });

  it('has a wet code in just the steps of New York that have precipitation', () => {
    const { steps } = hoursOf('new-york');
    const wet = steps.filter(({ precipitation }) => precipitation > 0);
    expect(wet).toHaveLength(8);
    expect(steps.filter(({ code }) => code > 50)).toEqual(wet);
    expect(new Set(column(steps, 'windDirection'))).toEqual(new Set([null]));
  });

  it('converts °F, inches and mph', () => {
    const { hourly } = forecast('toronto-imperial');
    const step = stepAt(hoursOf('toronto-imperial').steps, '2026-03-05T16:00-05:00');
    const index = hourly.time.indexOf('2026-03-05T16:00');
    expect(step.temperature).toBeCloseTo(1.89);
    expect(step.precipitation).toBeCloseTo(1.7);
    expect(step.windSpeed).toBeCloseTo(hourly.wind_speed_10m[index] * 1.609344);
  });

  it('reads the chosen one of two models', () => {
    const { hourly } = forecast('berlin-two-models');
    const codes = (model) => column(hoursOf('berlin-two-models', model).steps, 'code');
    expect(codes()).toEqual(hourly.weather_code_best_match.slice(1));
    expect(codes('gfs_seamless')).toEqual(hourly.weather_code_gfs_seamless.slice(1));
  });

  it("reads an ensemble's mean and spread, which are not moved", () => {
    const ensemble = readEnsemble(readJson('open-meteo/ensemble-mean-spread.json'));
    expect(ensembleForecast.schema.parse(ensemble).steps).toEqual([
      { time: Date.parse('2026-10-03T19:00Z'), mean: 13.7, spread: 0.4 },
      { time: Date.parse('2026-10-03T20:00Z'), mean: 12.9, spread: 0.3 },
    ]);
  });

  it('does not take the first of 31 members for their mean', () => {
    const members = readJson('open-meteo/ensemble-amsterdam-31-members.json');
    expect(() => readEnsemble(members)).toThrow('no ensemble mean with a spread');
  });
});

describe.skipIf(!present)('recorded hours of MET Norway', () => {
  it.each([
    ['compact-oslo.json', { temperature: -5.8, precipitation: 0.5, code: 73, windDirection: 37 }],
    ['compact-new-york.wrapped.json', { temperature: 26.5, precipitation: 0, code: 2 }],
    ['complete-london.wrapped.json', { temperature: 18.8, code: 0, p10: null, p90: null }],
  ])('%s gives steps without gap or overlap, and moves nothing', (file, first) => {
    const recording = readJson(`met-norway/${file}`);
    const body = recording.data ?? recording;
    const { timeseries } = body.properties;
    const { steps } = hoursFromMetno(readMetnoSteps(body), 'UTC');
    const stamps = timeseries.map(({ time }) => Date.parse(time));
    const entries = timeseries.slice(0, -1).map(({ data }) => data);

    expect(steps[0]).toMatchObject(first);
    expect(column(steps, 'time')).toEqual(stamps.slice(0, -1));
    expect(steps.map(({ time, hours }) => time + hours * HOUR_MS)).toEqual(stamps.slice(1));
    expect(column(steps, 'code')).not.toContain(null);
    expect(column(steps, 'windSpeed')).toEqual(
      entries.map(({ instant }) => instant.details.wind_speed * 3.6),
    );
    expect(column(steps, 'precipitation')).toEqual(
      entries.map((data) => (data.next_1_hours ?? data.next_6_hours).details.precipitation_amount),
    );
  });
});
