// What no request can show: the deadline, closing, and the cache that instances share.
import { afterEach, describe, expect, it, vi } from 'vitest';
import { HOUR, PRAGUE } from './live-server.js';
import { codeOf, weatherSetUp } from './service.js';

async function setUp() {
  const world = await weatherSetUp();
  const stored = new Map();
  const shared = {
    get: async (key) => stored.get(key),
    set: async (key, value) => void stored.set(key, value),
  };
  return { ...world, stored, shared, instance: (env) => world.instance(env, { shared }) };
}

afterEach(() => vi.useRealTimers());

it('waits under 3.5 s for silent providers, however long the queue', async () => {
  const { instance, failAll } = await setUp();
  failAll('silent');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const weather = instance();
  const reports = Array.from({ length: 30 }, (_, lon) => weather.report({ lat: 0, lon }));
  const outcomes = Promise.all([...reports, weather.geocode('Hallstatt', 'en')].map(codeOf));
  await vi.advanceTimersByTimeAsync(3300);
  expect(await outcomes).toEqual(Array(31).fill('weather_unavailable'));
});

it('hangs up when it is closed', async () => {
  const { instance, failAll, provider } = await setUp();
  failAll('silent');
  const weather = instance();
  const outcome = codeOf(weather.report(PRAGUE));
  await vi.waitUntil(() => provider.calls().length > 0);
  weather.close();
  expect(await outcome).toBe('weather_unavailable');
  await vi.waitUntil(() => !provider.calls()[0].open);
  expect(provider.calls('metno')).toEqual([]);
});

it('keeps 5,000 places, and forgets the least recently viewed', async () => {
  const { instance, stored, shared } = await setUp();
  await instance().report(PRAGUE);
  // Every other place is answered from the shared cache, which is quicker than a provider.
  const misses = vi.spyOn(shared, 'get').mockResolvedValue([...stored.values()][0]);
  const weather = instance();
  const view = (index) => weather.report({ lat: 50, lon: index / 1000 });
  for (let index = 0; index <= 5000; index++) await view(index);
  await view(1);
  expect(misses).toHaveBeenCalledTimes(5001);
  await view(0);
  expect(misses).toHaveBeenCalledTimes(5002);
});

describe('the shared cache', () => {
  it('saves a second instance its calls, until the first one is due', async () => {
    const { instance, provider, clock } = await setUp();
    const report = await instance().report(PRAGUE);
    const place = await instance().geocode('Prague', 'en');
    clock.advance(600);
    expect(await instance().report(PRAGUE)).toEqual(report);
    expect(await instance().geocode('prague', 'en')).toEqual(place);
    expect(provider.calls()).toHaveLength(2);
    clock.advance(300);
    await instance().report(PRAGUE);
    expect(provider.calls()).toHaveLength(3);
  });

  it('gives a new instance the last good data in an outage', async () => {
    const { instance, failAll, clock } = await setUp();
    await instance().report(PRAGUE);
    failAll(500);
    clock.advance(5 * HOUR);
    expect(await instance().report(PRAGUE)).toMatchObject({ stale: true, current: { code: 61 } });
    clock.advance(HOUR);
    expect(await codeOf(instance().report(PRAGUE))).toBe('weather_unavailable');
  });

  it('is not shared between models', async () => {
    const { instance, provider } = await setUp();
    await instance().report(PRAGUE);
    await instance({ WEATHERGLASS_OPEN_METEO_MODEL: 'icon_d2' }).report(PRAGUE);
    expect(provider.calls()).toHaveLength(2);
  });

  it.each([
    ['cut short', (text) => text.slice(0, 40)],
    ['of another shape', () => '{"outlook":[]}'],
    ['with an impossible code', (text) => text.replace('"code":61', '"code":610')],
    ['with an unknown time zone', (text) => text.replace('Europe/Prague', 'Mars/Olympus')],
    ['from the future', (text) => text.replace('"fetchedAt":1', '"fetchedAt":2')],
  ])('is passed over when it holds an entry %s', async (_name, spoil) => {
    const { instance, provider, stored } = await setUp();
    await instance().report(PRAGUE);
    for (const [key, text] of stored) stored.set(key, spoil(text));
    provider.behave('open-meteo', { code: 75 });
    expect((await instance().report(PRAGUE)).current.code).toBe(75);
  });
});
