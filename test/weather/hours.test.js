import { describe, expect, it } from 'vitest';
import { ensembleForecast, hourlyForecast } from '../../src/weather/index.ts';
import { HOUR, PRAGUE } from './live-server.js';
import { codeOf, HOUR_MS, weatherSetUp } from './service.js';

const NOON = Date.parse('2026-12-21T12:00Z');
const RAIN_FROM = NOON + 3 * HOUR_MS;

/** 2 mm of rain from 15:00 to 16:00 UTC, as each provider stamps it. */
function rainForAnHour(provider) {
  const ends = ({ time }) => time === RAIN_FROM + HOUR_MS;
  provider.behave('open-meteo', {
    hourly: {
      precipitation: (step) => (ends(step) ? 2 : 0),
      weather_code: (step) => (ends(step) ? 63 : 3),
      temperature_2m: ({ time }) => (time - NOON) / HOUR_MS,
    },
  });
  provider.behave('metno', {
    precipitation: (time) => (time === RAIN_FROM ? 2 : 0),
    symbol: (time) => (time === RAIN_FROM ? 'rain' : 'cloudy'),
    temperature: (time) => (time - NOON) / HOUR_MS,
  });
}

describe.each(['open-meteo', 'metno'])('the hours from %s', (source) => {
  const env = { WEATHERGLASS_PROVIDERS: source };

  it('put rain in the step in which it falls', async () => {
    const { instance, provider } = await weatherSetUp('2026-12-21T12:40Z');
    rainForAnHour(provider);
    const { data } = await instance(env).load(hourlyForecast, PRAGUE);
    expect([data.timeZone, data.steps[0].time]).toEqual(['Europe/Prague', NOON]);
    expect(data.steps.filter(({ precipitation, code }) => precipitation > 0 || code !== 3)).toEqual(
      [expect.objectContaining({ time: RAIN_FROM, temperature: 3, precipitation: 2, code: 63 })],
    );
  });

  it('move on with the clock, also while stale', async () => {
    const { instance, failAll, clock } = await weatherSetUp('2026-12-21T12:40Z');
    const weather = instance(env);
    await weather.load(hourlyForecast, PRAGUE);
    failAll(500);
    clock.advance(5 * HOUR);
    const { data, stale } = await weather.load(hourlyForecast, PRAGUE);
    expect([stale, data.steps[0].time]).toEqual([true, NOON + 5 * HOUR_MS]);
  });
});

it.each([
  ['a clock change', PRAGUE, '2026-10-24T12:10Z'],
  ['clocks that are 45 minutes off', { lat: 27.702, lon: 85.321 }, '2026-12-21T12:10Z'],
])('Open-Meteo gives 240 whole hours from the present one, with %s', async (_name, place, at) => {
  const { instance, clock } = await weatherSetUp(at);
  const { steps } = (await instance().load(hourlyForecast, place)).data;
  const [{ time: start }] = steps;
  expect(clock.now() - start).toSatisfy((passed) => passed >= 0 && passed < HOUR_MS);
  expect(steps.slice(0, 240).map(({ time }) => time)).toEqual(
    Array.from({ length: 240 }, (_, hour) => start + hour * HOUR_MS),
  );
  expect(steps.map(({ precipitation }) => precipitation)).not.toContain(null);
});

it('MET Norway stands in for hours without a temperature', async () => {
  const { instance, provider } = await weatherSetUp();
  provider.behave('open-meteo', { hourly: { temperature_2m: () => null } });
  provider.behave('metno', { percentiles: true });
  const { data, credit } = await instance().load(hourlyForecast, PRAGUE);
  expect(credit.text).toBe('MET Norway');
  expect(data.steps[0]).toMatchObject({ temperature: -3, p10: -4, p90: -1, windSpeed: 18 });
});

describe('the ensemble', () => {
  it('is kept apart for each model', async () => {
    const { instance, provider } = await weatherSetUp('2026-12-21T14:10Z');
    const weather = instance();
    const model = 'dwd_icon_eps_ensemble_mean_seamless';
    const { data } = await weather.load(ensembleForecast, PRAGUE);
    await weather.load(ensembleForecast, { ...PRAGUE, model });
    expect(data.steps[0]).toEqual({ time: NOON + 2 * HOUR_MS, mean: 14, spread: 1 });
    expect(provider.calls().map(({ query }) => query.models)).toEqual([
      'ecmwf_ifs025_ensemble_mean',
      model,
    ]);
  });

  it('is unavailable from a server that has no spread', async () => {
    const { instance, provider } = await weatherSetUp();
    provider.behave('ensemble', { hourly: { temperature_2m_spread: () => null } });
    expect(await codeOf(instance().load(ensembleForecast, PRAGUE))).toBe('weather_unavailable');
  });
});
