import { describe, expect, test } from 'vitest';
import { createHeldGenerator } from '../support/generator.js';
import { openSocket, send } from '../support/http.js';
import { RENDER, SERVER_KEY, serverForTest } from '../support/server.js';

const CARD = { kind: 'card', code: 63 };
const BEHIND_PROXY = { WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1' };

/** A request that a trusted proxy passes on for visitor number `visitor`. */
const from = (visitor) => ({ headers: { 'x-forwarded-for': `198.51.100.${visitor}` } });
const repeated = (count, value) => Array(count).fill(value);

async function statusesOf(count, ask) {
  const statuses = [];
  for (let index = 0; index < count; index += 1) statuses.push((await ask(index)).status);
  return statuses;
}

describe('mints', () => {
  test('the server credential has 10 a minute for all its callers together', async () => {
    const { mint, clock } = await serverForTest({ env: BEHIND_PROXY });
    const ask = (index) => mint(CARD, { 'x-api-key': SERVER_KEY, ...from(index).headers });
    expect((await ask(0)).headers).toMatchObject({
      ratelimit: '"server";r=9;t=60',
      'ratelimit-policy': '"server";q=10;w=60, "address";q=30;w=60',
    });
    clock.advance(20);
    expect(await statusesOf(9, ask)).toEqual(repeated(9, 200));

    const refused = await ask(99);
    expect([refused.status, refused.text]).toEqual([429, '{"error":"rate_limited"}']);
    expect(refused.headers).toMatchObject({ 'retry-after': '40', ratelimit: '"server";r=0;t=40' });
    clock.advance(39);
    expect((await ask(99)).status).toBe(429);
    clock.advance(1);
    expect(await statusesOf(2, ask)).toEqual([200, 429]);
  });

  test('an address has 30 a minute, failed ones included', async () => {
    const { mint, clock } = await serverForTest();
    expect(await statusesOf(15, () => mint(CARD, {}))).toEqual(repeated(15, 401));
    expect(await statusesOf(14, () => mint({}))).toEqual(repeated(14, 400));
    expect(await statusesOf(2, () => mint(CARD))).toEqual([200, 429]);
    clock.advance(60);
    expect((await mint(CARD)).status).toBe(200);
  });

  test('a limit that is off sends no header', async () => {
    const env = { WEATHERGLASS_LIMIT_MINT_SERVER: 'off', WEATHERGLASS_LIMIT_MINT_IP: 'OFF' };
    const { mint } = await serverForTest({ env });
    expect(await statusesOf(31, () => mint(CARD))).toEqual(repeated(31, 200));
    expect((await mint(CARD)).headers).not.toHaveProperty('ratelimit');
  });
});

describe('renders', () => {
  test('an address has 10 a minute, and its refusals do not count', async () => {
    const { signedUrl, clock } = await serverForTest();
    const url = await signedUrl(CARD);
    // No proxy is trusted here, so the header changes nothing.
    expect(await statusesOf(10, (index) => send(url, from(index)))).toEqual(repeated(10, 200));
    clock.advance(59);
    expect(await statusesOf(15, () => send(url))).toEqual(repeated(15, 429));
    expect(await send(url)).toMatchObject({
      text: '',
      headers: {
        'retry-after': '1',
        'cache-control': 'no-store',
        'access-control-allow-origin': '*',
      },
    });
    clock.advance(1);
    expect(await statusesOf(11, () => send(url))).toEqual([...repeated(10, 200), 429]);
  });

  test('the address limit is checked before the token', async () => {
    const { request } = await serverForTest();
    const statuses = await statusesOf(11, () => request(`${RENDER}?t=x`));
    expect(statuses).toEqual([...repeated(10, 401), 429]);
  });

  test('a token has 20 a minute across addresses, HEAD included', async () => {
    const { signedUrl } = await serverForTest({ env: BEHIND_PROXY });
    const [url, other] = [await signedUrl(CARD), await signedUrl(CARD)];
    const ask = (index) => send(`${url}&n=${index}`, { method: 'HEAD', ...from(index) });
    expect(await statusesOf(21, ask)).toEqual([...repeated(20, 200), 429]);
    expect((await send(other)).status).toBe(200);
  });

  test('an IPv6 client is its /64', async () => {
    const { signedUrl } = await serverForTest({ env: BEHIND_PROXY });
    const url = await signedUrl(CARD);
    const ask = (address) => send(url, { headers: { 'x-forwarded-for': address } });
    const statuses = await statusesOf(11, (index) => ask(`2001:db8:0:1:${index}::1`));
    expect(statuses).toEqual([...repeated(10, 200), 429]);
    expect((await ask('2001:db8:0:2::1')).status).toBe(200);
  });
});

describe('generation slots', () => {
  const env = { ...BEHIND_PROXY, WEATHERGLASS_LIMIT_MINT_SERVER: 'off' };

  test.each([
    ['an address has 5', 5, () => 1],
    ['all together have 20', 20, (index) => index],
  ])('%s, and nothing queues', async (_title, slots, visitorOf) => {
    const held = createHeldGenerator();
    const { render } = await serverForTest({ env, generator: held.generator });
    const ask = (code) => render({ ...CARD, code }, from(visitorOf(code)));
    const waiting = Array.from({ length: slots }, (_, code) => ask(code));
    await held.holding(slots);

    const refused = await ask(99);
    expect([refused.status, refused.json.error]).toEqual([503, 'busy']);
    expect(refused.headers).toMatchObject({ 'retry-after': '1', 'cache-control': 'no-store' });
    held.release();
    expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual(repeated(slots, 200));
    expect((await ask(99)).status).toBe(200);
  });

  test('HTML of any kind holds none, so a page can ask for more than 5 at once', async () => {
    const { url, signedUrl } = await serverForTest({
      env: { ...env, WEATHERGLASS_LIMIT_RENDER_IP: 'off' },
    });
    const day = { date: '2026-12-21', code: 3, high: 4, low: 1 };
    const specs = [0, 1, 2, 3, 4, 5].flatMap((code) => [
      { ...CARD, code, description: 'long '.repeat(code * 8) },
      { kind: 'forecast', daily: [{ ...day, code }] },
    ]);
    const urls = await Promise.all(specs.map((spec) => signedUrl(spec)));
    const requests = urls.map((signed, index) => {
      const last = index === urls.length - 1 ? 'Connection: close\r\n' : '';
      const headers = `Host: a\r\nAccept-Encoding: gzip\r\n${last}`;
      return `GET ${signed.slice(url.length)} HTTP/1.1\r\n${headers}\r\n`;
    });

    // One write makes them arrive in one turn of the event loop.
    const { socket, reply } = await openSocket(url);
    socket.write(requests.join(''));
    expect((await reply).match(/HTTP\/1.1 \d+/g)).toEqual(repeated(12, 'HTTP/1.1 200'));
  });

  test('identical requests share one generation, and a cached reply takes no slot', async () => {
    const held = createHeldGenerator();
    const generator = (real) => (graphic, gzip) =>
      (graphic.spec.code === 0 ? real : held.generator(real))(graphic, gzip);
    const { render } = await serverForTest({
      env: { ...env, WEATHERGLASS_LIMIT_CONCURRENT: '1' },
      generator,
    });
    await render({ ...CARD, code: 0 });
    const same = Array.from({ length: 8 }, (_, index) => render(CARD, from(index)));
    await held.holding(1);

    expect((await render({ ...CARD, code: 1 })).status).toBe(503);
    expect((await render({ ...CARD, code: 0 })).status).toBe(200);
    held.release();
    expect((await Promise.all(same)).map(({ status }) => status)).toEqual(repeated(8, 200));
    expect(held.started()).toBe(1);
  });

  test('a failed generation gives its slot back and is not remembered', async () => {
    let failures = 1;
    const generator = (real) => (graphic, gzip) =>
      failures-- > 0 ? Promise.reject(new Error('once')) : real(graphic, gzip);
    const env = { WEATHERGLASS_LIMIT_CONCURRENT: '1', WEATHERGLASS_LIMIT_CONCURRENT_IP: '1' };
    const { render } = await serverForTest({ env, generator });
    expect(await statusesOf(2, () => render(CARD))).toEqual([500, 200]);
  });
});
