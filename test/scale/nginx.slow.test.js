import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, inBulk, send, tally } from '../support/http.js';
import { NGINX, startNginx } from '../support/nginx.js';
import { suiteNeeding } from '../support/programs.js';
import { clientOf, RENDER, serverForTest } from '../support/server.js';
import { tokenOf } from '../support/tokens.js';

const CARD = { kind: 'card', code: 63, city: 'Prague' };
const ENCODINGS = ['gzip', 'gzip, deflate, br', 'br, gzip, zstd', 'identity', 'gzip;q=0'];

/** One instance with the default limits and the real time, behind nginx. */
async function behindNginx() {
  const port = await freePort();
  const origin = await serverForTest({
    clock: Date,
    env: {
      WEATHERGLASS_BASE_URL: `http://127.0.0.1:${port}`,
      WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1',
      WEATHERGLASS_TTL_MIN: '1',
      WEATHERGLASS_LOG_LEVEL: 'debug',
    },
  });
  const nginx = await startNginx(port, [new URL(origin.url).port]);
  onTestFinished(nginx.close);
  const originRenders = () => origin.logs.filter(({ path }) => path === RENDER).length;
  return { ...clientOf(nginx.url), nginx, originRenders };
}

suiteNeeding('nginx', NGINX)('the nginx configuration', () => {
  test('lets 10,000 views of a URL reach the origin twice: once for each encoding', async () => {
    const { signedUrl, originRenders, nginx } = await behindNginx();
    const url = await signedUrl(CARD);
    const replies = [];
    await inBulk(10_000, async (index, agent) => {
      const accepted = ENCODINGS[index % ENCODINGS.length];
      const options = { agent, headers: { 'accept-encoding': accepted } };
      const { status, headers, text } = await send(`${url}&utm_source=${index}`, options);
      const wantsGzip = !['identity', 'gzip;q=0'].includes(accepted);
      const right = text.includes('Prague') && 'content-encoding' in headers === wantsGzip;
      replies.push({ status: right ? status : 'wrong' });
    });
    expect(tally(replies)).toEqual({ 200: 10_000 });
    expect(originRenders()).toBe(2);
    expect(nginx.accessLog()).toContain('HIT');
    expect(nginx.accessLog()).not.toContain(tokenOf(url));
  });

  test('keeps one copy of a render, whatever its file ending', async () => {
    const { signedUrl, originRenders } = await behindNginx();
    const url = await signedUrl({ ...CARD, format: 'png' });
    const { body } = await send(url);
    for (let view = 0; view < 30; view++) {
      expect((await send(url.replace('render?', 'render.png?'))).body).toEqual(body);
    }
    expect(originRenders()).toBe(1);
  });

  test('serves no view after the token expires', async () => {
    const { mint, originRenders } = await behindNginx();
    // nginx counts in whole seconds from when the reply reaches it, so start early in one.
    await sleep(1_050 - (Date.now() % 1_000));
    const { signed_url: url, expires_at } = (await mint({ ...CARD, ttl_seconds: 4 })).json;
    const expiry = Date.parse(expires_at);
    expect([(await send(url)).status, (await send(url)).status]).toEqual([200, 200]);
    expect(originRenders()).toBe(1);

    while (Date.now() < expiry) await sleep(expiry - Date.now());
    expect((await send(url)).json.error).toBe('expired_token');
  });

  test('never stores one graphic under the token of another', async () => {
    const { signedUrl, request } = await behindNginx();
    const url = await signedUrl(CARD);
    const other = tokenOf(await signedUrl({ ...CARD, city: 'Elsewhere' }));
    expect((await request(`${RENDER}?T=${tokenOf(url)}&t=${other}`)).text).toContain('Elsewhere');
    expect((await send(url)).text).toContain('Prague');
  });

  test('counts a visitor by the address that nginx saw, and caches no refusal', async () => {
    const { request, originRenders } = await behindNginx();
    const replies = [];
    for (let index = 0; index < 11; index += 1) {
      const headers = { 'x-forwarded-for': `198.51.100.${index}` };
      replies.push(await request(`${RENDER}?t=x`, { headers, localAddress: '127.0.0.2' }));
    }
    expect(tally(replies)).toEqual({ 401: 10, 429: 1 });
    expect(originRenders()).toBe(11);
    expect((await request(`${RENDER}?t=x`, { localAddress: '127.0.0.3' })).status).toBe(401);
  });

  test('passes a large route on, but not a stranger’s', async () => {
    const { mint } = await behindNginx();
    const coordinates = Array.from({ length: 9000 }, (_, index) => [14, 50 + index / 9000]);
    const body = { kind: 'route', route: { type: 'LineString', coordinates } };
    expect((await mint(body)).status).toBe(200);
    expect((await mint(body, {})).status).toBe(413);
  });

  test('refuses a large body as the server does', async () => {
    const { mint } = await behindNginx();
    const { status, json } = await mint({ ...CARD, city: 'x'.repeat(17_000) });
    expect([status, json.error]).toEqual([413, 'body_too_large']);
  });
});
