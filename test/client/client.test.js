import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createClient, WeatherglassError } from '../../src/client/dist/index.js';
import { createTestClock } from '../support/clock.js';
import { freePort, send, serveOnLoopback } from '../support/http.js';
import { NO_LIMITS, SERVER_KEY, serverForTest } from '../support/server.js';

const CARD = { kind: 'card', code: 63, city: 'Prague' };
const MINTED = { signed_url: 'http://127.0.0.1/x', expires_at: '', ttl_seconds: 900 };

afterEach(() => vi.useRealTimers());

/** A client that counts its requests. `pass` moves its time and the server's together. */
async function setUp({ env = NO_LIMITS, clock, ...options } = {}) {
  const server = await serverForTest({ env, clock });
  const sent = vi.fn(fetch);
  const client = createClient({ baseUrl: server.url, apiKey: SERVER_KEY, fetch: sent, ...options });
  vi.useFakeTimers({ toFake: ['Date', 'performance'] });
  function pass(seconds) {
    vi.advanceTimersByTime(seconds * 1000);
    server.clock.advance(seconds);
  }
  return { server, client, sent, pass };
}

/** A client of something that gives these `[status, headers, body]` in turn. */
async function clientOfStandIn(replies, options) {
  const arrivals = [];
  const standIn = await serveOnLoopback((request, response) => {
    const [status, headers, body] = replies[arrivals.length] ?? [];
    arrivals.push({ at: performance.now(), path: request.url });
    if (status) response.writeHead(status, headers).end(JSON.stringify(body));
  });
  onTestFinished(standIn.close);
  const baseUrl = `${standIn.url}/weather/`;
  return { arrivals, client: createClient({ baseUrl, apiKey: 'key', ...options }) };
}

const failureOf = (promise) => promise.then(expect.unreachable, (error) => error);
const visit = (handler, query = '', init) =>
  handler(new Request(`http://shop.test/${query}`, init));

describe('mint', () => {
  test('gives the reply of the server, and its URL renders', async () => {
    const { client } = await setUp({ apiKey: `${SERVER_KEY}\n` });
    const minted = await client.mint({ ...CARD, ttl_seconds: 600 });
    expect(minted).toEqual({
      signed_url: expect.any(String),
      expires_at: '2026-12-21T12:10:00Z',
      ttl_seconds: 600,
    });
    expect((await send(minted.signed_url)).text).toContain('Prague');
  });

  test('shares one request between callers, whatever the order of their fields', async () => {
    const { client, sent } = await setUp();
    const specs = [CARD, { city: 'Prague', night: undefined, code: 63, kind: 'card' }];
    const all = await Promise.all(Array.from({ length: 50 }, (_, n) => client.mint(specs[n % 2])));
    expect(new Set(all.map((minted) => minted.signed_url)).size).toBe(1);
    all[0].signed_url = 'changed by a caller';
    expect(await client.mint(CARD)).toEqual(all[1]);
    expect(sent).toHaveBeenCalledTimes(1);
  });

  test.each(['2020-01-01T00:00:00Z', '2040-01-01T00:00:00Z'])(
    'keeps a URL until its last minute, with a server that thinks it is %s',
    async (instant) => {
      const { client, pass } = await setUp({ clock: createTestClock(instant) });
      const first = await client.mint(CARD);
      pass(838);
      expect(await client.mint(CARD)).toEqual(first);
      pass(2);
      expect((await client.mint(CARD)).signed_url).not.toBe(first.signed_url);
    },
  );

  test.each([1, 2, 3, 10])('never gives an expired URL when they live %i s', async (seconds) => {
    const env = { ...NO_LIMITS, WEATHERGLASS_TTL_MAX: String(seconds) };
    const clock = createTestClock('2026-12-21T12:00:00.999Z');
    const { client, pass } = await setUp({ env, clock });
    for (let step = 0; step < 40; step++, pass(0.3)) {
      expect(Date.parse((await client.mint(CARD)).expires_at)).toBeGreaterThan(clock.now());
    }
  });

  test('renews after a sleep, and after the clock was set back', async () => {
    const { client, sent, pass } = await setUp();
    await client.mint(CARD);
    vi.setSystemTime(Date.now() + 900_000);
    await client.mint(CARD);
    vi.setSystemTime(Date.now() - 3_600_000);
    pass(900);
    await client.mint(CARD);
    expect(sent).toHaveBeenCalledTimes(3);
  });

  test('forgets the spec that was used longest ago', async () => {
    const { client, sent } = await setUp({ cacheSize: 2 });
    for (const code of [1, 2, 1, 3, 1, 2]) await client.mint({ kind: 'icon', code });
    expect(sent.mock.calls.map(([, { body }]) => JSON.parse(body).code)).toEqual([1, 2, 3, 2]);
  });

  test('gives the old URL while it lasts and the server is away', async () => {
    const { client, server, pass } = await setUp();
    const first = await client.mint(CARD);
    await server.close();
    pass(890);
    expect(await client.mint(CARD)).toEqual(first);
    pass(8);
    await expect(client.mint(CARD)).rejects.toMatchObject({ code: 'unreachable' });
  });

  test('reports warnings once for each URL', async () => {
    const onWarning = vi.fn();
    const { client } = await setUp({ onWarning });
    await client.mint({ ...CARD, theme: 'neon' });
    const { warnings } = await client.mint({ ...CARD, theme: 'neon' });
    expect(warnings).toMatchObject([{ code: 'unknown_theme' }]);
    expect(onWarning.mock.calls).toEqual([warnings]);
  });
});

describe('Retry-After', () => {
  test('keeps every spec off the server until it has passed', async () => {
    const { client, sent, pass } = await setUp({ env: { WEATHERGLASS_LIMIT_MINT_SERVER: '1' } });
    await client.mint(CARD);
    const refusal = await failureOf(client.mint({ ...CARD, code: 1 }));
    expect(refusal).toMatchObject({ code: 'rate_limited', status: 429, retryable: true });
    pass(20);
    const again = await failureOf(client.mint({ ...CARD, code: 2 }));
    expect(again.retryAfterSeconds).toBe(refusal.retryAfterSeconds - 20);
    await client.mint(CARD);
    expect(sent).toHaveBeenCalledTimes(2);
    pass(again.retryAfterSeconds);
    await expect(client.mint({ ...CARD, code: 2 })).resolves.toHaveProperty('signed_url');
  });

  test.each([
    [429, { 'retry-after': '1' }],
    [
      503,
      { date: 'Wed, 01 Jan 2020 00:00:00 GMT', 'retry-after': 'Wed, 01 Jan 2020 00:00:01 GMT' },
    ],
  ])('is waited out when it is short: %i %j', async (status, headers) => {
    const { client, arrivals } = await clientOfStandIn([
      [status, headers],
      [200, {}, MINTED],
    ]);
    expect(await client.mint(CARD)).toEqual(MINTED);
    expect(arrivals[1].at - arrivals[0].at).toBeGreaterThanOrEqual(1000);
    expect(arrivals[1].path).toBe('/weather/api/weather-graphics/signed-url');
  });

  test('is not waited out for ever', async () => {
    const replies = Array(5).fill([429, { 'retry-after': '0' }]);
    const { client, arrivals } = await clientOfStandIn(replies, { maxWaitSeconds: 1 });
    await expect(client.mint(CARD)).rejects.toMatchObject({ code: 'rate_limited' });
    expect(arrivals).toHaveLength(2);
  });
});

describe('errors', () => {
  test.each([
    [403, 'too_many_embed_configs', 2],
    [413, 'body_too_large', 2],
    [404, 'not_found', 2],
    [401, 'unauthorized', 1],
    [403, 'forbidden', 1],
    [403, 'terms_not_accepted', 1],
  ])('%i %s rests for ten seconds: two specs make %i requests', async (status, error, count) => {
    const refusals = Array(3).fill([status, {}, { error, message: 'No.' }]);
    const { client, arrivals } = await clientOfStandIn(refusals);
    vi.useFakeTimers({ toFake: ['Date', 'performance'] });
    for (const code of [1, 1, 2, 2, 1]) {
      await expect(client.mint({ ...CARD, code })).rejects.toMatchObject({ code: error });
    }
    expect(arrivals).toHaveLength(count);
    vi.advanceTimersByTime(10_000);
    await failureOf(client.mint({ ...CARD, code: 1 }));
    expect(arrivals).toHaveLength(count + 1);
  });

  test('name the field, and a bad spec is not sent again at once', async () => {
    const { client, sent } = await setUp();
    const error = await failureOf(client.mint({ kind: 'card', code: 100 }));
    expect(error).toBeInstanceOf(WeatherglassError);
    expect(error).toMatchObject({ code: 'invalid_request', field: 'code', retryable: false });
    await expect(client.mint({ kind: 'card', code: 100 })).rejects.toBe(error);
    await client.mint(CARD);
    expect(sent).toHaveBeenCalledTimes(2);
  });

  test.each([
    ['a proxy', [502, {}, '<h1>Bad gateway</h1>'], 'unexpected_reply', /gave 502/, true],
    ['another site', [200, {}, null], 'unexpected_reply', /Check baseUrl/, false],
    ['a redirect', [301, { location: '/moved' }], 'unexpected_reply', /to \/moved/, false],
    ['silence', [], 'unreachable', /no reply in 1 s/, true],
  ])('name the cause: %s', async (_cause, reply, code, message, retryable) => {
    const { client } = await clientOfStandIn([reply], { timeoutSeconds: 1 });
    const error = await failureOf(client.mint(CARD));
    expect(error).toMatchObject({ code, retryable, message: expect.stringMatching(message) });
  });

  test.each([
    [{ baseUrl: undefined }, /baseUrl must be/],
    [{ baseUrl: 'weather.example.com' }, /baseUrl must be/],
    [{ apiKey: undefined }, /apiKey is missing/],
    [{ apiKey: 'wg_two\nlines' }, /^apiKey holds a character that no key has.$/],
  ])('in the options are thrown at once: %j', (options, message) => {
    const good = { baseUrl: 'http://127.0.0.1', apiKey: 'key' };
    expect(() => createClient({ ...good, ...options })).toThrow(message);
  });
});

describe('handler', () => {
  test('mints what the backend chose, whatever the visitor sends', async () => {
    const { client, sent, pass } = await setUp();
    const handler = client.handler(CARD);
    const first = await (await visit(handler, '?city=Mine&code=0')).json();
    pass(100);
    const second = await visit(handler);
    expect(second.headers.get('cache-control')).toBe('no-store');
    expect(await second.json()).toEqual({ ...(await client.mint(CARD)), expires_in: 799 });
    expect(first.expires_in).toBe(899);
    expect((await visit(handler, '', { method: 'POST', body: '{"code":0}' })).status).toBe(405);
    expect(sent.mock.calls.map(([, { body }]) => JSON.parse(body))).toEqual([CARD]);
  });

  test('lets a function pick the spec, or none', async () => {
    const { client } = await setUp();
    const shops = new Map([['?prague', CARD]]);
    const handler = client.handler(async ({ url }) => shops.get(new URL(url).search));
    expect((await visit(handler, '?prague')).status).toBe(200);
    expect((await visit(handler, '?elsewhere')).status).toBe(404);
  });

  test('tells the backend why it failed, and the visitor only when to come back', async () => {
    const onError = vi.fn();
    const { client } = await setUp({ env: { WEATHERGLASS_LIMIT_MINT_SERVER: '1' }, onError });
    const mistake = await visit(client.handler({ kind: 'card' }));
    await client.mint(CARD);
    const limited = await visit(client.handler({ ...CARD, code: 1 }));
    const baseUrl = `http://127.0.0.1:${await freePort()}`;
    const away = await visit(createClient({ baseUrl, apiKey: 'key', onError }).handler(CARD));

    expect([mistake.status, limited.status, away.status]).toEqual([502, 503, 503]);
    expect(await mistake.json()).toEqual({ error: 'unavailable' });
    expect(Number(limited.headers.get('retry-after'))).toBeGreaterThan(50);
    const codes = onError.mock.calls.map(([error]) => error.code);
    expect(codes).toEqual(['invalid_request', 'rate_limited', 'unreachable']);
  });
});

describe('nodeHandler', () => {
  async function serve(listener) {
    const backend = await serveOnLoopback(listener);
    onTestFinished(backend.close);
    return backend.url;
  }

  test('answers as the handler does', async () => {
    const { client } = await setUp();
    const url = await serve(client.nodeHandler((request) => request.url === '/prague' && CARD));
    const { json, headers } = await send(`${url}/prague`);
    expect(json).toEqual(await (await visit(client.handler(CARD))).json());
    expect(headers['cache-control']).toBe('no-store');
    expect((await send(`${url}/elsewhere`)).status).toBe(404);
    expect((await send(`${url}/prague`, { method: 'POST' })).status).toBe(405);
  });

  test('hands a function’s own error to the framework, or else logs it', async () => {
    const { client } = await setUp();
    const mistake = new Error('No such shop');
    const handler = client.nodeHandler(() => Promise.reject(mistake));
    const next = vi.fn();
    await handler({ method: 'GET' }, {}, next);
    expect(next).toHaveBeenCalledWith(mistake);

    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    expect((await send(await serve(handler))).status).toBe(500);
    expect(logged).toHaveBeenCalledWith(mistake);
  });
});

test('the element can be imported where there is no DOM', async () => {
  expect({ ...(await import('../../src/client/dist/element.js')) }).toEqual({});
});
