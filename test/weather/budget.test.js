// WEATHERGLASS_OPEN_METEO_EXTRA_CALLS, which keeps the rest of the free quota for cards.
import { expect, it } from 'vitest';
import { ensembleForecast, hourlyForecast, openMeteoWeight } from '../../src/weather/index.ts';
import { HOUR, PRAGUE } from './live-server.js';
import { codeOf, placeAt, temperatureDataset, temperatureSource, weatherSetUp } from './service.js';

const REFUSED = 'weather_unavailable';
const allowing = (calls) => ({ WEATHERGLASS_OPEN_METEO_EXTRA_CALLS: String(calls) });
const weighing = (weight, changes) =>
  temperatureDataset({ sources: [temperatureSource({ weight })], ...changes });

async function loadEach(weather, dataset, longitudes) {
  const codes = [];
  for (const lon of longitudes) codes.push(await codeOf(weather.load(dataset, placeAt(lon))));
  return codes;
}

it('is spent by weight, by all data sets but the cards', async () => {
  const { instance, provider, logs } = await weatherSetUp();
  const weather = instance(allowing(6));
  await weather.report(PRAGUE);
  expect(await loadEach(weather, weighing(2.5), [1, 2, 3])).toEqual(['ok', 'ok', REFUSED]);
  expect(await loadEach(weather, ensembleForecast, [1, 2])).toEqual(['ok', REFUSED]);
  expect(await codeOf(weather.report(placeAt(1)))).toBe('ok');

  expect(provider.calls()).toHaveLength(5);
  expect(weather.status()).toBe('ok');
  expect(logs).toMatchObject([{ level: 'warn', msg: expect.stringContaining('EXTRA_CALLS') }]);
});

it('gives new normals half, which counts toward the whole', async () => {
  const { instance } = await weatherSetUp();
  const weather = instance(allowing(8));
  const normals = weighing(2, { name: 'normals', budget: 'normals' });
  expect(await loadEach(weather, normals, [1, 2, 3])).toEqual(['ok', 'ok', REFUSED]);
  expect(await loadEach(weather, weighing(2), [1, 2, 3])).toEqual(['ok', 'ok', REFUSED]);
});

it('leaves old data when it is spent, and is whole again at 00:00 UTC', async () => {
  const { instance, clock } = await weatherSetUp('2026-12-21T22:00Z');
  const weather = instance(allowing(1));
  const isStale = async () => (await weather.load(weighing(1), PRAGUE)).stale;
  expect(await isStale()).toBe(false);
  clock.advance(2 * HOUR - 60);
  expect(await isStale()).toBe(true);
  clock.advance(60);
  expect(await isStale()).toBe(false);
});

it('leaves the hours to MET Norway when it is spent', async () => {
  const { instance } = await weatherSetUp();
  const weather = instance(allowing(1));
  expect((await weather.load(hourlyForecast, placeAt(1))).provider).toBe('open-meteo');
  expect((await weather.load(hourlyForecast, placeAt(2))).provider).toBe('metno');
});

it.each([
  [{}, REFUSED],
  [allowing('off'), 'ok'],
  [{ WEATHERGLASS_OPEN_METEO_KEY: 'paid' }, 'ok'],
  [{ WEATHERGLASS_OPEN_METEO_URL: 'http://meteo.test' }, 'ok'],
  [{ WEATHERGLASS_OPEN_METEO_URL: 'https://api.open-meteo.com' }, REFUSED],
  [{ WEATHERGLASS_OPEN_METEO_KEY: 'paid', ...allowing(4000) }, REFUSED],
])('with %j, what follows 4,000 calls is: %s', async (env, outcome) => {
  const { instance } = await weatherSetUp();
  const weather = instance(env);
  expect(await loadEach(weather, weighing(4000), [1])).toEqual(['ok']);
  expect(await loadEach(weather, ensembleForecast, [1])).toEqual([outcome]);
});

it.each([
  [hourlyForecast, {}],
  [hourlyForecast, { WEATHERGLASS_OPEN_METEO_MODEL: 'icon_d2' }],
  [ensembleForecast, {}],
])('$0.name with $1 declares the weight that Open-Meteo counts', async (dataset, env) => {
  const { instance, provider } = await weatherSetUp();
  await instance(env).load(dataset, PRAGUE);
  const { weight } = dataset.sources[0];
  const settings = { openMeteoModel: env.WEATHERGLASS_OPEN_METEO_MODEL };
  const declared = typeof weight === 'number' ? weight : weight(PRAGUE, settings);
  expect(declared).toBeCloseTo(provider.calls()[0].weight);
});

it.each([
  [{ variables: 3, days: 1 }, 1],
  [{ variables: 30, days: 7 }, 3],
  [{ variables: 2, days: 10_958 }, 156.5],
  [{ variables: 2, days: 70, places: 30 }, 30],
])('%j weighs %d', (size, weight) => {
  expect(openMeteoWeight(size)).toBeCloseTo(weight, 1);
});
