import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { send } from '../support/http.js';
import { NO_LIMITS, RENDER, serverForTest, startTestServer } from '../support/server.js';

const CARD = { kind: 'card', code: 63, night: true, city: 'Prague', temperature: '9 °C' };
const GZIP = { 'accept-encoding': 'gzip, deflate, br' };
const CORS = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': 'Retry-After, Date',
};

let server;
beforeAll(async () => {
  server = await startTestServer({ env: NO_LIMITS });
});
afterAll(() => server.close());

describe('a graphic', () => {
  test('is a whole page with its labels, no script and a closed policy', async () => {
    const { status, headers, text } = await server.render(CARD);
    expect(status).toBe(200);
    expect(text).toMatch(/^<!doctype html>/i);
    for (const label of ['Prague', '9 °C', 'Rain']) expect(text).toContain(label);
    expect(text).not.toMatch(/<script|<link|<img/);
    expect(headers).toMatchObject({
      ...CORS,
      'content-type': 'text/html; charset=utf-8',
      'x-content-type-options': 'nosniff',
      vary: 'Accept-Encoding',
    });
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; ?style-src 'sha256-/);
    expect(headers['content-security-policy']).not.toMatch(/unsafe|frame-ancestors/);
    expect(headers).not.toHaveProperty('x-frame-options');
    expect(headers).not.toHaveProperty('set-cookie');
  });

  test.each(['visual', 'card', 'icon'])('of the kind %s comes in each format', async (kind) => {
    const render = (format) => server.render({ kind, code: 95, format }, { headers: GZIP });
    expect((await render('html')).text).toContain('<svg');
    expect((await render('svg')).headers['content-type']).toContain('image/svg+xml');
    const png = await render('png');
    expect(png.body.toString('latin1', 1, 4)).toBe('PNG');
    expect(png.headers).not.toHaveProperty('content-encoding');
  });

  test.each([
    ['gzip', true],
    ['br, GZIP;q=0.5', true],
    ['*', true],
    ['gzip;q=0', false],
    ['gzip;q=0, *', false],
    ['br', false],
    ['', false],
  ])('with Accept-Encoding "%s" is gzipped: %s', async (accepted, gzipped) => {
    const reply = await server.render(CARD, { headers: { 'accept-encoding': accepted } });
    expect(reply.headers['content-encoding']).toBe(gzipped ? 'gzip' : undefined);
    expect(reply.text).toBe((await server.render(CARD)).text);
  });

  test('is the same with other query parameters, and has its headers on HEAD', async () => {
    const url = await server.signedUrl(CARD);
    const plain = await send(url);
    expect((await send(`${url}&utm_source=mail`)).text).toBe(plain.text);
    expect((await send(url.replace('?', '?at=1&'))).text).toBe(plain.text);
    const head = await send(url, { method: 'HEAD' });
    expect([head.status, head.text]).toEqual([200, '']);
    expect(head.headers['content-length']).toBe(String(plain.body.length));
  });
});

describe('caching', () => {
  test('lasts the render cache time, and never past the token', async () => {
    const { signedUrl, clock } = await serverForTest();
    const url = await signedUrl(CARD);
    const cacheControl = async () => (await send(url)).headers['cache-control'];
    expect(await cacheControl()).toBe('public, max-age=600, must-revalidate');
    clock.advance(400.5);
    expect(await cacheControl()).toBe('public, max-age=499, must-revalidate');
    clock.advance(499.499);
    expect(await cacheControl()).toBe('public, max-age=0, must-revalidate');
    clock.advance(0.001);
    expect(await cacheControl()).toBe('no-store');
  });

  test('gives 304 for a matching ETag, for a valid token only', async () => {
    const { signedUrl, clock } = await serverForTest();
    const url = await signedUrl(CARD);
    const { etag } = (await send(url)).headers;
    const again = (tags, more) => send(url, { headers: { 'if-none-match': tags, ...more } });

    const unchanged = await again(etag);
    expect([unchanged.status, unchanged.text]).toEqual([304, '']);
    expect(unchanged.headers).toMatchObject({ ...CORS, etag, vary: 'Accept-Encoding' });
    expect((await again(`"other", W/${etag}`)).status).toBe(304);
    expect((await again('"other"')).status).toBe(200);
    expect((await again(etag, GZIP)).status).toBe(200);
    clock.advance(900);
    expect((await again(etag)).status).toBe(401);
  });
});

describe('a refusal', () => {
  test.each(['', '?t=', '?t=abc', '?t=a.b.c', '?token=x', `?t=${'a'.repeat(5000)}`])(
    'of a missing or altered token is a 401 (%#)',
    async (query) => {
      const { status, json, headers } = await server.request(RENDER + query);
      expect([status, json.error]).toEqual([401, 'invalid_token']);
      expect(headers).toMatchObject({ ...CORS, 'cache-control': 'no-store' });
    },
  );

  test('of an expired token is JSON for a program and a page for a frame', async () => {
    const { signedUrl, clock } = await serverForTest();
    const url = await signedUrl({ ...CARD, ttl_seconds: 300 });
    expect((await send(url)).status).toBe(200);
    clock.advance(300);
    expect((await send(url)).json.error).toBe('expired_token');
    const page = await send(url, { headers: { accept: 'text/html,*/*;q=0.8' } });
    expect(page.status).toBe(401);
    expect(page.text).toContain('has expired');
    expect(page.headers).toMatchObject({ ...CORS, 'cache-control': 'no-store' });
  });

  test('of another method is a 405, but a preflight passes', async () => {
    const post = await server.request(RENDER, { method: 'POST', body: 'x' });
    expect([post.status, post.headers.allow]).toEqual([405, 'GET, HEAD, OPTIONS']);
    expect(post.headers).toMatchObject(CORS);
    const preflight = await server.request(RENDER, { method: 'OPTIONS' });
    expect(preflight.status).toBe(204);
    expect(preflight.headers).toMatchObject(CORS);
  });

  test('for an unforeseen fault keeps the details in the log', async () => {
    const generator = () => () => Promise.reject(new Error('the inner workings'));
    const { render, logs } = await serverForTest({ generator });
    const { status, text, headers } = await render(CARD);
    expect(status).toBe(500);
    expect(text).not.toContain('inner workings');
    expect(headers).toMatchObject({ ...CORS, 'cache-control': 'no-store' });
    expect(logs.find(({ level }) => level === 'error').err.message).toBe('the inner workings');
  });
});

test('the Astro routes give the same replies as the direct path', async () => {
  const env = { WEATHERGLASS_LIMIT_RENDER_TOKEN: '4' };
  const direct = await serverForTest({ env });
  const viaAstro = await serverForTest({ env, direct: false });
  const query = new URL(await viaAstro.signedUrl(CARD)).search;
  const statuses = [];

  async function expectSame(ask) {
    const replies = [await ask(direct), await ask(viaAstro)];
    const [first, second] = replies.map(({ status, body, headers: { date, ...headers } }) => ({
      status,
      headers,
      body,
    }));
    expect(second).toEqual(first);
    statuses.push(first.status);
    return first;
  }

  const render = (search, options) => (each) => each.request(RENDER + search, options);
  const { headers } = await expectSame(render(query));
  await expectSame(render(query, { headers: GZIP }));
  await expectSame(render(query, { method: 'HEAD' }));
  await expectSame(render(query, { headers: { 'if-none-match': headers.etag } }));
  await expectSame(render(query));
  await expectSame(render('?t=x'));
  await expectSame(render('?t=x', { headers: { 'sec-fetch-dest': 'iframe' } }));
  await expectSame(render(query, { method: 'DELETE' }));
  await direct.signedUrl(CARD);
  await expectSame((each) => each.mint({ kind: 'card' }));
  expect(statuses).toEqual([200, 200, 200, 304, 429, 401, 401, 405, 400]);
});
