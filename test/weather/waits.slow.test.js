// Providers that are slow, silent or crowded, in real time.
import { describe, expect, it, vi } from 'vitest';
import { tally } from '../support/http.js';
import { expectMetnoStandsIn, expectQuiet503 } from './outage-checks.js';
import { HOUR, liveServer, PRAGUE } from './live-server.js';
import { placeAt, weatherSetUp } from './service.js';

const OPEN_METEO_ONLY = { WEATHERGLASS_PROVIDERS: 'open-meteo' };
const CROWDED = { fault: 429, reason: 'Too many concurrent requests' };
const PATIENTLY = { timeout: 30_000 };

/** Whether `work` ends before a timer of `ms`. A loaded machine holds up both alike. */
function endsWithin(ms, work) {
  const timeIsUp = new Promise((resolve) => setTimeout(resolve, ms, false));
  return Promise.race([work.then(() => true), timeIsUp]);
}

it.each(['silent', 'stalled'])('when Open-Meteo is %s, MET Norway stands in', expectMetnoStandsIn);

it('when all are silent, the embed is a quiet 503', () => expectQuiet503('silent'));

it('a slow Open-Meteo still wins over a MET Norway that is down', async () => {
  const { card, provider } = await liveServer();
  provider.behave('open-meteo', { delayMs: 1700 });
  provider.behave('metno', { fault: 'silent' });
  expect((await card()).model.code).toBe(61);
});

it('health stays degraded while MET Norway stands in for a silent Open-Meteo', async () => {
  const { instance, provider } = await weatherSetUp();
  const weather = instance();
  provider.behave('open-meteo', { fault: 'silent' });
  for (const lon of [1, 2]) {
    expect((await weather.report(placeAt(lon))).credit.text).toBe('MET Norway');
    expect(weather.status()).toBe('degraded');
  }
  provider.reset();
  await weather.report(placeAt(3));
  expect(weather.status()).toBe('ok');
});

it.each([{}, OPEN_METEO_ONLY])(
  'with %j, 60 new places at once are served, or are by the time they are told to come back',
  async (env) => {
    const { signedUrl, request, provider, clock, logs } = await liveServer({ env });
    provider.behave('open-meteo', { delayMs: 400 });
    provider.behave('metno', { delayMs: 400 });
    const bodies = Array.from({ length: 60 }, (_, lon) => ({ kind: 'card', place: placeAt(lon) }));
    const urls = await Promise.all(bodies.map((body) => signedUrl(body)));
    const visitAll = () => Promise.all(urls.map((url) => request(url)));

    const refused = (await visitAll()).filter(({ status }) => status !== 200);
    expect(refused.map(({ headers }) => headers['retry-after'])).toEqual(refused.map(() => '3'));
    const placesAnswered = () => {
      const answered = provider.calls().filter(({ open }) => !open);
      return new Set(answered.map(({ query }) => query.longitude ?? query.lon)).size;
    };
    await vi.waitUntil(() => placesAnswered() === 60, PATIENTLY);
    clock.advance(3);
    expect(tally(await visitAll())).toEqual({ 200: 60 });
    expect(provider.calls('open-meteo').length).toBeLessThanOrEqual(60);
    expect(logs.filter(({ level }) => level === 'warn')).toEqual([]);
    expect((await request('/health')).json.checks.weather).toBe('ok');
  },
);

describe('with hour-old data', () => {
  async function setUp(env) {
    const world = await weatherSetUp();
    const weather = world.instance(env);
    for (const place of [PRAGUE, placeAt(1)]) await weather.report(place);
    world.clock.advance(HOUR);
    world.provider.reset();
    return { ...world, weather };
  }

  it('a visitor waits under 0.7 s, and the refresh goes on behind', async () => {
    const { weather, provider, clock } = await setUp(OPEN_METEO_ONLY);
    provider.behave('open-meteo', { delayMs: 1400, code: 75 });
    const visit = weather.report(PRAGUE);
    expect(await endsWithin(700, visit)).toBe(true);
    expect(await visit).toMatchObject({ stale: true, current: { code: 61 } });
    expect((await visit).freshUntil - clock.now()).toBe(3000);

    await vi.waitUntil(async () => !(await weather.report(PRAGUE)).stale, PATIENTLY);
    expect((await weather.report(PRAGUE)).current.code).toBe(75);
    expect(provider.calls()).toHaveLength(1);
  });

  it('a visitor does not wait at all while the providers are failing', async () => {
    const { weather, failAll } = await setUp();
    failAll('silent');
    await expect(weather.report(placeAt(2))).rejects.toThrow('No weather provider');
    await new Promise((resolve) => setTimeout(resolve, 1500));
    const visit = weather.report(PRAGUE);
    expect(await endsWithin(0, visit)).toBe(true);
    expect((await visit).stale).toBe(true);
  });

  it('a sound provider is asked at once while the first is failing', async () => {
    const { instance, provider, clock } = await weatherSetUp();
    const fetch = vi.fn(provider.fetch);
    const weather = instance({}, { fetch });
    await weather.report(PRAGUE);
    clock.advance(HOUR);
    provider.behave('open-meteo', { fault: 'silent' });
    await weather.report(placeAt(1));

    fetch.mockClear();
    const visit = weather.report(PRAGUE);
    await endsWithin(0, visit);
    const hosts = fetch.mock.calls.map(([url]) => url.host);
    expect(hosts).toEqual(['api.open-meteo.com', 'api.met.no']);
  });
});

describe('after "Too many concurrent requests"', () => {
  it('the call is made again a second later, and its visitor served', async () => {
    const { card, provider } = await liveServer({ env: OPEN_METEO_ONLY });
    const times = [];
    const edit = () => {
      times.push(performance.now());
      provider.behave('open-meteo', { edit });
    };
    provider.behave('open-meteo', { ...CROWDED, edit });
    expect((await card()).status).toBe(200);
    expect(provider.calls().map(({ status }) => status)).toEqual([429, 200]);
    expect(times[1] - times[0]).toBeGreaterThan(950);
  });

  it('twice over, the place rests for a second and no longer', async () => {
    const { card, provider, clock } = await liveServer({ env: OPEN_METEO_ONLY });
    provider.behave('open-meteo', CROWDED);
    expect((await card()).headers['retry-after']).toBe('1');
    provider.reset();
    clock.advance(1);
    expect((await card()).status).toBe(200);
  });
});
