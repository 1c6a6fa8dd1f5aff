// What a data set's declaration decides.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createFolderCache } from '../../src/weather/cache/folder-cache.ts';
import { ensembleForecast, hourlyForecast, NOT_COVERED } from '../../src/weather/index.ts';
import { folderForTest } from '../support/server.js';
import { HOUR, PRAGUE } from './live-server.js';
import { codeOf, placeAt, temperatureDataset, temperatureSource, weatherSetUp } from './service.js';

const reading = (degrees) => ({ hourly: { temperature_2m: () => degrees } });

describe('freshness', () => {
  it("is each data set's own", async () => {
    const { instance, provider, clock } = await weatherSetUp();
    const weather = instance();
    const dataset = temperatureDataset();
    provider.behave('open-meteo', reading(4));
    expect(await weather.load(dataset, PRAGUE)).toMatchObject({
      data: 4,
      credit: { text: 'Open-Meteo.com' },
      fetchedAt: clock.now(),
      freshUntil: clock.now() + HOUR * 1000,
      stale: false,
    });
    provider.behave('open-meteo', reading(7));
    clock.advance(HOUR - 1);
    expect((await weather.load(dataset, PRAGUE)).data).toBe(4);
    clock.advance(1);
    expect((await weather.load(dataset, PRAGUE)).data).toBe(7);
  });

  it('ends all showing, for a data set that is never stale', async () => {
    const { instance, failAll, clock } = await weatherSetUp();
    const weather = instance();
    const [lasting, neverStale] = [{}, { name: 'never', staleUpToMs: 0 }].map(temperatureDataset);
    await Promise.all([weather.load(lasting, PRAGUE), weather.load(neverStale, PRAGUE)]);
    failAll(500);
    clock.advance(HOUR);
    expect((await weather.load(lasting, PRAGUE)).stale).toBe(true);
    expect(await codeOf(weather.load(neverStale, PRAGUE))).toBe('weather_unavailable');
  });

  it("does not rest on MET Norway's Expires, for a data set that is never stale", async () => {
    const { instance, provider, clock } = await weatherSetUp();
    const weather = instance({ WEATHERGLASS_PROVIDERS: 'metno' });
    const neverStale = { ...hourlyForecast, freshMs: 300_000, staleUpToMs: 0 };
    provider.behave('metno', { modified: clock.now() });
    await weather.load(neverStale, PRAGUE);
    clock.advance(300);
    expect((await weather.load(neverStale, PRAGUE)).fetchedAt).toBe(clock.now());
    expect(provider.calls().map(({ status }) => status)).toEqual([200, 304]);
  });
});

describe('a place that is not covered', () => {
  const elsewhere = { provider: 'nws', covers: () => false };
  const refusing = temperatureSource({
    async fetch(_place, { get }) {
      const { status } = await get({ params: { latitude: 0 }, expectedStatuses: [400] });
      return status === 400 ? NOT_COVERED : 0;
    },
  });
  const mayBeUncovered = (...sources) => temperatureDataset({ mayBeUncovered: true, sources });

  it.each([
    ['without a call', [elsewhere], 0],
    ["by a source's word", [elsewhere, refusing], 1],
  ])('is a result that is kept, when known %s', async (_how, sources, calls) => {
    const { instance, provider, clock, logs } = await weatherSetUp();
    const weather = instance();
    const dataset = mayBeUncovered(...sources);
    expect(await weather.load(dataset, PRAGUE)).toMatchObject({ data: null, stale: false });
    clock.advance(HOUR - 1);
    await weather.load(dataset, PRAGUE);
    expect([provider.calls().length, weather.status(), logs]).toEqual([calls, 'ok', []]);
  });

  it('goes to the next source, which is no outage', async () => {
    const { instance, provider } = await weatherSetUp();
    const weather = instance();
    provider.behave('open-meteo', reading(4));
    const { data } = await weather.load(mayBeUncovered(refusing, temperatureSource()), PRAGUE);
    expect([data, weather.status()]).toEqual([4, 'ok']);
  });

  it('is not claimed while another source fails', async () => {
    const { instance, failAll } = await weatherSetUp();
    failAll(500);
    const loading = instance().load(mayBeUncovered(refusing, temperatureSource()), PRAGUE);
    expect(await codeOf(loading)).toBe('weather_unavailable');
  });

  it('is an outage for a data set that should cover the world', async () => {
    const { instance } = await weatherSetUp();
    const loading = instance().load(temperatureDataset({ sources: [refusing] }), PRAGUE);
    expect(await codeOf(loading)).toBe('weather_unavailable');
  });
});

it('logs a bug in a source as an error, and asks the next', async () => {
  const { instance, logs } = await weatherSetUp();
  const broken = temperatureSource({ fetch: async (place) => place.missing.value });
  const dataset = temperatureDataset({ sources: [broken, temperatureSource()] });
  expect(await codeOf(instance().load(dataset, PRAGUE))).toBe('ok');
  expect(logs).toMatchObject([{ level: 'error', err: expect.any(TypeError) }]);
});

describe('a persistent data set', () => {
  const normals = temperatureDataset({ persistent: true, freshMs: Infinity });

  it('outlasts a restart, as no other does', async () => {
    const { instance, provider, clock } = await weatherSetUp();
    const dataDir = folderForTest();
    const first = await instance({}, { dataDir }).load(normals, PRAGUE);
    await instance({}, { dataDir }).load(hourlyForecast, PRAGUE);
    clock.advance(400 * 24 * HOUR);
    expect(await instance({}, { dataDir }).load(normals, PRAGUE)).toEqual(first);
    expect(provider.calls()).toHaveLength(2);
    expect(readdirSync(join(dataDir, 'weather'))).toEqual(['temperature']);
  });

  it('is fetched and kept again when its file is damaged', async () => {
    const { instance, provider } = await weatherSetUp();
    const dataDir = folderForTest();
    const load = () => instance({}, { dataDir }).load(normals, PRAGUE);
    const first = await load();
    const folder = join(dataDir, 'weather', 'temperature');
    const file = join(folder, readdirSync(folder)[0]);
    writeFileSync(file, readFileSync(file).subarray(0, 20));
    expect([await load(), await load()]).toEqual([first, first]);
    expect(provider.calls()).toHaveLength(2);
  });

  it('is served, with a warning, when it cannot be written', async () => {
    const { instance, logs } = await weatherSetUp();
    const dataDir = folderForTest();
    writeFileSync(join(dataDir, 'weather'), 'A file is in the way.');
    expect(await codeOf(instance({}, { dataDir }).load(normals, PRAGUE))).toBe('ok');
    expect(logs).toMatchObject([{ level: 'warn', msg: expect.stringContaining('data folder') }]);
  });

  it('keeps a bounded number of files', async () => {
    const folder = folderForTest();
    const cache = createFolderCache(folder, console, 10);
    for (let key = 0; key < 25; key++) await cache.set(`../${key}`, 'value');
    expect(readdirSync(folder).length).toBeOneOf([9, 10]);
  });
});

describe('a provider that is left out', () => {
  const METNO_ONLY = { WEATHERGLASS_PROVIDERS: 'metno' };

  it('is never asked', async () => {
    const { instance, provider } = await weatherSetUp();
    const loading = instance(METNO_ONLY).load(ensembleForecast, PRAGUE);
    expect([await codeOf(loading), provider.calls()]).toEqual(['weather_unavailable', []]);
  });

  it('refuses a field that cannot do without it, and names the setting', async () => {
    const { instance } = await weatherSetUp();
    const { requireSource } = instance(METNO_ONLY);
    expect(() => requireSource(hourlyForecast, 'kind')).not.toThrow();
    expect(() => requireSource(ensembleForecast, 'band')).toThrow(
      expect.objectContaining({
        status: 400,
        field: 'band',
        message: expect.stringMatching(/open-meteo.*WEATHERGLASS_PROVIDERS/),
      }),
    );
  });

  it('refuses only the places that no other source covers', async () => {
    const { instance } = await weatherSetUp();
    const { requireSource } = instance({ WEATHERGLASS_PROVIDERS: 'open-meteo' });
    const sources = [
      { provider: 'nws', covers: ({ lon }) => lon < 0 },
      { provider: 'metno', covers: ({ lon }) => lon === 10 },
    ];
    const check = (place) => () => requireSource(temperatureDataset({ sources }), 'place', place);
    expect(check(placeAt(10))).toThrow('metno');
    for (const place of [undefined, placeAt(-90), placeAt(100)]) expect(check(place)).not.toThrow();
  });
});
