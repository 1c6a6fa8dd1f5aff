// What the providers ask of a client, and the cache that keeps the calls few.
import { describe, expect, it } from 'vitest';
import { HOUR, liveServer, maxAgeOf, PRAGUE } from './live-server.js';

const METNO_ONLY = { WEATHERGLASS_PROVIDERS: 'metno' };
const places = (count) => Array.from({ length: count }, (_, lon) => ({ lat: 45, lon }));

describe('the cache', () => {
  it('makes one call for any number of visitors, kinds, languages and units', async () => {
    const { show, provider } = await liveServer();
    provider.behave('open-meteo', { delayMs: 300 });
    const visits = Array.from({ length: 60 }, (_, visit) =>
      show(['card', 'icon', 'forecast'][visit % 3], {
        place: { lat: PRAGUE.lat + visit / 200_000, lon: PRAGUE.lon },
        lang: visit % 2 ? 'cs' : 'en',
        units: visit % 5 ? 'metric' : 'us',
      }),
    );
    expect((await Promise.all(visits)).map(({ status }) => status)).toEqual(Array(60).fill(200));
    expect(provider.calls()).toHaveLength(1);
  });

  it.each([
    [{}, 900],
    [{ WEATHERGLASS_WEATHER_CACHE_SECONDS: '300' }, 300],
  ])('with %j lasts %i s, and no reply is cached for longer', async (env, seconds) => {
    const { card, provider, clock } = await liveServer({ env });
    await card();
    provider.behave('open-meteo', { code: 75 });
    clock.advance(seconds - 100);
    expect(maxAgeOf(await card())).toBe(100);
    clock.advance(99);
    expect((await card()).model.code).toBe(61);
    clock.advance(1);
    expect((await card()).model.code).toBe(75);
  });

  it('is not filled by a mint', async () => {
    const { signedUrl, provider } = await liveServer();
    await signedUrl({ kind: 'card', place: PRAGUE });
    expect(provider.calls()).toEqual([]);
  });
});

describe.each(['open-meteo', 'metno'])('%s', (source) => {
  const env = { WEATHERGLASS_PROVIDERS: source, WEATHERGLASS_CONTACT: 'ops@example.com' };

  it('is told who calls', async () => {
    const { card, provider } = await liveServer({ env });
    await card();
    const [{ headers }] = provider.calls(source);
    expect(headers['user-agent']).toMatch(/^Weatherglass\/[\d.]+ \(ops@example\.com\)$/);
  });

  it('gets four calls at once at most', async () => {
    const { card, provider } = await liveServer({ env });
    provider.behave(source, { delayMs: 300 });
    const replies = await Promise.all(places(10).map((place) => card({ place })));
    expect(replies.map(({ status }) => status)).toEqual(Array(10).fill(200));
    expect(Math.max(...provider.calls().map(({ atOnce }) => atOnce))).toBe(4);
  });
});

it.each(['html', 'svg', 'png'])(
  'serves six live %s embeds of different places at once, under the default limits',
  async (format) => {
    const { card, provider } = await liveServer({ limits: {} });
    provider.behave('open-meteo', { delayMs: 50 });
    const cities = ['Ash', 'Bray', 'Cork', 'Deal', 'Ely', 'Frome'];
    const replies = await Promise.all(
      cities.map((city, lon) => card({ place: { lat: 45, lon }, city, format })),
    );
    expect(replies.map(({ status }) => status)).toEqual(Array(6).fill(200));
    expect(replies.map(({ model }) => model.city)).toEqual(cities);
  },
);

it.each([
  ['open-meteo', {}, 60],
  ['open-meteo', { reason: 'Hourly API request limit exceeded.' }, HOUR / 2],
  ['open-meteo', { reason: 'Daily API request limit exceeded.' }, 11.5 * HOUR],
  ['metno', { headers: { 'retry-after': '120' } }, 120],
  ['metno', { headers: { 'retry-after': 'Mon, 21 Dec 2026 12:35:00 GMT' } }, 300],
])(
  'after a 429 from %s with %j, no place is asked for in %i s',
  async (source, refusal, seconds) => {
    const env = { WEATHERGLASS_PROVIDERS: source };
    const { card, provider, clock } = await liveServer({ at: '2026-12-21T12:30Z', env });
    const [first, second, third] = places(3);
    provider.behave(source, { fault: 429, ...refusal });
    await card({ place: first });
    provider.reset();
    clock.advance(seconds - 1);
    await card({ place: second });
    expect(provider.calls()).toHaveLength(0);
    clock.advance(1);
    expect((await card({ place: third })).status).toBe(200);
  },
);

it.each([
  ['Daily', '2026-12-22T00:00:01Z'],
  ['Daily', '2026-12-22T00:01:30Z'],
  ['Hourly', '2026-12-21T13:00:20Z'],
])(
  'tries again in a minute after "%s … exceeded" at %s, as a reset may be late',
  async (quota, at) => {
    const env = { WEATHERGLASS_PROVIDERS: 'open-meteo' };
    const { card, provider, clock } = await liveServer({ at, env });
    provider.behave('open-meteo', { fault: 429, reason: `${quota} API request limit exceeded.` });
    await card();
    provider.reset();
    clock.advance(30);
    expect((await card()).status).toBe(503);
    clock.advance(30);
    expect((await card()).status).toBe(200);
  },
);

describe('MET Norway', () => {
  it('is not asked before Expires, and then only for what has changed', async () => {
    const { card, provider, clock } = await liveServer({
      at: '2026-12-21T12:40Z',
      env: METNO_ONLY,
    });
    const temperature = (instant) => new Date(instant).getUTCHours();
    provider.behave('metno', { temperature, modified: clock.now() });
    expect((await card()).model.readings.temperature).toBe(12);
    clock.advance(HOUR / 2 - 1);
    expect((await card()).model.readings.temperature).toBe(13);
    expect(provider.calls()).toHaveLength(1);

    clock.advance(HOUR);
    const { model, graphic } = await card();
    expect([model.readings.temperature, graphic.staleIn]).toEqual([14, undefined]);
    expect(provider.calls()[1]).toMatchObject({
      status: 304,
      headers: { 'if-modified-since': 'Mon, 21 Dec 2026 12:40:00 GMT' },
    });
  });

  it('is believed, and the operator warned, when it answers 203', async () => {
    const { card, provider, logs } = await liveServer({ env: METNO_ONLY });
    provider.behave('metno', { status: 203 });
    expect((await card()).status).toBe(200);
    expect(logs.filter(({ msg }) => msg.includes('retiring'))).toHaveLength(1);
  });
});

it("sends Open-Meteo's key to Open-Meteo alone, and never shows it", async () => {
  const key = 'a-paid-key-0123';
  const { card, mint, provider, logs } = await liveServer({
    env: { WEATHERGLASS_OPEN_METEO_KEY: key },
  });
  const refusal = { fault: 400, reason: `The key ${key} is wrong` };
  provider.behave('open-meteo', refusal);
  provider.behave('geocoding', refusal);
  const replies = [await card(), await mint({ kind: 'card', place: 'Prague' })];

  expect(provider.calls('open-meteo')[0].query.apikey).toBe(key);
  expect(provider.calls('geocoding')[0].query.apikey).toBe(key);
  expect(JSON.stringify(logs)).toContain('The key [key] is wrong');
  const elsewhere = [logs, provider.calls('metno'), replies.map(({ text }) => text)];
  expect(JSON.stringify(elsewhere)).not.toContain(key);
});
