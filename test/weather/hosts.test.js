// Which host a call goes to, and the one queue that each has.
import { describe, expect, it, vi } from 'vitest';
import { ensembleForecast, hourlyForecast } from '../../src/weather/index.ts';
import { PRAGUE } from './live-server.js';
import { codeOf, placeAt, temperatureDataset, temperatureSource, weatherSetUp } from './service.js';

const OWN_SERVER = { WEATHERGLASS_OPEN_METEO_URL: 'http://meteo.test:8080' };
const OPEN_METEO_ONLY = { WEATHERGLASS_PROVIDERS: 'open-meteo' };

/** Where a source's call is sent. Nothing leaves this process. */
async function targetOf(source, env, path) {
  const { instance } = await weatherSetUp();
  const fetch = vi.fn(async () => Response.json(1));
  const ask = async (_place, { get }) => (await get({ path, params: {} })).body;
  const dataset = temperatureDataset({ sources: [temperatureSource({ ...source, fetch: ask })] });
  await instance(env, { fetch }).load(dataset, PRAGUE);
  return fetch.mock.calls[0][0].href;
}

describe.each([
  ['forecast', 'api', '/v1/forecast'],
  ['ensemble', 'ensemble-api', '/v1/ensemble'],
  ['air-quality', 'air-quality-api', '/v1/air-quality'],
  ['marine', 'marine-api', '/v1/marine'],
  ['archive', 'archive-api', '/v1/archive'],
  ['previous-runs', 'previous-runs-api', '/v1/forecast'],
])("Open-Meteo's %s API", (api, host, path) => {
  it.each([
    [{}, `https://${host}.open-meteo.com${path}`],
    [
      { WEATHERGLASS_OPEN_METEO_URL: 'https://API.open-meteo.com/' },
      `https://${host}.open-meteo.com${path}`,
    ],
    [
      { WEATHERGLASS_OPEN_METEO_KEY: 'k' },
      `https://customer-${host}.open-meteo.com${path}?apikey=k`,
    ],
    [OWN_SERVER, `http://meteo.test:8080${path}`],
    [
      { WEATHERGLASS_OPEN_METEO_URL: 'https://open-meteo.com.test' },
      `https://open-meteo.com.test${path}`,
    ],
  ])('with %j is at %s', async (env, target) => {
    expect(await targetOf({ api }, env)).toBe(target);
  });
});

it.each([
  ['nws', 'WEATHERGLASS_NWS_URL', 'https://api.weather.gov'],
  ['eccc', 'WEATHERGLASS_ECCC_URL', 'https://api.weather.gc.ca'],
  ['brightsky', 'WEATHERGLASS_BRIGHTSKY_URL', 'https://api.brightsky.dev'],
])("%s is at %s or %s, and never gets Open-Meteo's key", async (provider, setting, usual) => {
  const env = { WEATHERGLASS_OPEN_METEO_KEY: 'k' };
  expect(await targetOf({ provider }, env, '/alerts')).toBe(`${usual}/alerts`);
  const moved = { ...env, [setting]: 'http://warnings.test' };
  expect(await targetOf({ provider }, moved, '/alerts')).toBe('http://warnings.test/alerts');
});

it('leaves geocoding with Open-Meteo when the weather is self-hosted', async () => {
  const { instance, provider } = await weatherSetUp();
  await instance(OWN_SERVER).geocode('Hallstatt', 'en');
  expect(provider.calls()[0].headers['x-forwarded-host']).toBe('geocoding-api.open-meteo.com');
});

describe('the queue', () => {
  /** The most calls that three data sets have under way at once, for each host. */
  async function mostAtOnce(env) {
    const { instance, provider } = await weatherSetUp();
    const open = {};
    const most = {};
    async function fetch(url, init) {
      open[url.host] = (open[url.host] ?? 0) + 1;
      most[url.host] = Math.max(most[url.host] ?? 0, open[url.host]);
      return provider.fetch(url, init).finally(() => open[url.host]--);
    }
    const weather = instance({ ...OPEN_METEO_ONLY, ...env }, { fetch });
    const datasets = [temperatureDataset(), hourlyForecast, ensembleForecast];
    const loads = datasets.flatMap((dataset) =>
      [1, 2, 3, 4, 5].map((lon) => weather.load(dataset, placeAt(lon), { waitMs: 30_000 })),
    );
    await Promise.all(loads);
    return most;
  }

  it('is one for each host, shared by all data sets', async () => {
    expect(await mostAtOnce()).toEqual({
      'api.open-meteo.com': 4,
      'ensemble-api.open-meteo.com': 4,
    });
    expect(await mostAtOnce(OWN_SERVER)).toEqual({ 'meteo.test:8080': 4 });
  });

  it('rests for every data set after a 429, and only at that host', async () => {
    const { instance, provider } = await weatherSetUp();
    const weather = instance(OPEN_METEO_ONLY);
    provider.behave('open-meteo', { fault: 429 });
    await codeOf(weather.report(PRAGUE));
    provider.reset();
    expect(await codeOf(weather.load(hourlyForecast, PRAGUE))).toBe('weather_unavailable');
    expect(await codeOf(weather.load(ensembleForecast, PRAGUE))).toBe('ok');
    expect(provider.calls().map(({ service }) => service)).toEqual(['ensemble']);
  });

  it('goes on with a call whose visitor has left, and blames nobody', async () => {
    const { instance, provider, logs } = await weatherSetUp();
    const gate = Promise.withResolvers();
    const fetch = (url, init) => gate.promise.then(() => provider.fetch(url, init));
    const weather = instance(OPEN_METEO_ONLY, { fetch });
    const places = [1, 2, 3, 4, 5, 6].map(placeAt);
    const loadAll = (waitMs) =>
      Promise.allSettled(places.map((place) => weather.load(hourlyForecast, place, { waitMs })));

    const refusals = (await loadAll(1)).map(({ reason }) => reason.retryAfterSeconds);
    expect(refusals).toEqual(Array(6).fill(3));
    gate.resolve();
    await vi.waitUntil(() => provider.calls().length === 6, 30_000);
    expect((await loadAll(30_000)).map(({ status }) => status)).toEqual(Array(6).fill('fulfilled'));
    expect([provider.calls().length, weather.status(), logs]).toEqual([6, 'ok', []]);
  });
});

it("takes one data set's 400 for no failure of the host", async () => {
  const { instance, provider, clock } = await weatherSetUp();
  const weather = instance({ ...OPEN_METEO_ONLY, ...OWN_SERVER });
  await weather.report(PRAGUE);
  clock.advance(900);
  provider.behave('ensemble', { fault: 400 });
  await codeOf(weather.load(ensembleForecast, PRAGUE));
  expect((await weather.report(PRAGUE)).stale).toBe(false);
});

it('makes one call to MET Norway for a card and the hours of one place', async () => {
  const { instance, provider } = await weatherSetUp();
  const weather = instance({ WEATHERGLASS_PROVIDERS: 'metno' });
  await Promise.all([weather.report(PRAGUE), weather.load(hourlyForecast, PRAGUE)]);
  expect(provider.calls()).toHaveLength(1);
});
