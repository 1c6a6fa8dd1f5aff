import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, send, tally } from '../support/http.js';
import { NGINX, startNginx } from '../support/nginx.js';
import { suiteNeeding } from '../support/programs.js';
import { clientOf, RENDER, serverForTest } from '../support/server.js';
import { PRAGUE, providerForTest } from '../weather/live-server.js';

const LIVE_CARD = { kind: 'card', place: PRAGUE };
/** nginx's `proxy_cache_lock_timeout`: how long the last in a queue waits. */
const QUEUE_MS = 5000;

/** One instance with the default limits and the real time. nginx keeps a render for 2 s. */
async function behindNginx() {
  const port = await freePort();
  const provider = await providerForTest(Date);
  const env = {
    ...provider.env,
    WEATHERGLASS_BASE_URL: `http://127.0.0.1:${port}`,
    WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1',
    WEATHERGLASS_TTL_MIN: '1',
    WEATHERGLASS_RENDER_CACHE_SECONDS: '2',
    WEATHERGLASS_WEATHER_CACHE_SECONDS: '1',
  };
  const origin = await serverForTest({ clock: Date, env });
  const nginx = await startNginx(port, [new URL(origin.url).port]);
  onTestFinished(nginx.close);
  return { ...clientOf(nginx.url), url: nginx.url, provider };
}

/** Visitors at once, each from an address of its own. */
function crowd(size, url, optionsOf = () => ({})) {
  const visit = (_, index) =>
    send(url, { localAddress: `127.0.0.${index + 2}`, ...optionsOf(index) });
  return Promise.all(Array.from({ length: size }, visit));
}

async function withoutQueuing(visits) {
  const replies = await Promise.race([visits, sleep(QUEUE_MS - 1000, 'queued', { ref: false })]);
  expect(replies).not.toBe('queued');
  return replies;
}

suiteNeeding('nginx', NGINX)('a crowd behind nginx', () => {
  test('is served whole, on a new live URL and as its entry expires', async () => {
    const { signedUrl, provider } = await behindNginx();
    const url = await signedUrl(LIVE_CARD);
    provider.behave('open-meteo', { delayMs: 400 });
    expect(tally(await crowd(50, url))).toEqual({ 200: 50 });
    await sleep(3100);
    expect(tally(await crowd(50, url))).toEqual({ 200: 50 });
    expect(provider.calls()).toHaveLength(2);
  });

  test('gets no old graphic once the token has expired', async () => {
    const { mint } = await behindNginx();
    // nginx counts in whole seconds from when the reply reaches it, so start early in one.
    await sleep(1050 - (Date.now() % 1000));
    const { json } = await mint({ kind: 'card', code: 63, ttl_seconds: 5 });
    expect((await send(json.signed_url)).headers['cache-control']).toContain('stale-while');
    const expiry = Date.parse(json.expires_at);
    while (Date.now() < expiry) await sleep(expiry - Date.now());
    expect(tally(await withoutQueuing(crowd(20, json.signed_url)))).toEqual({ 401: 20 });
  });

  test('does not queue for a bad token, and each visitor gets its own refusal', async () => {
    const { url } = await behindNginx();
    const acceptOf = (index) => (index % 2 ? 'text/html' : 'application/json');
    const asking = (index) => ({ headers: { accept: acceptOf(index) } });
    const replies = await withoutQueuing(crowd(20, `${url}${RENDER}?t=a.b.c`, asking));
    expect(tally(replies)).toEqual({ 401: 20 });
    for (const [index, { headers }] of replies.entries()) {
      expect(headers['content-type']).toContain(acceptOf(index));
      expect(headers).toMatchObject({ 'cache-control': 'no-store' });
      expect(headers).not.toHaveProperty('x-accel-expires');
    }
  });

  test('does not queue for the notice of an outage', async () => {
    const { signedUrl, provider } = await behindNginx();
    for (const service of ['open-meteo', 'metno']) provider.behave(service, { fault: 500 });
    const replies = await withoutQueuing(crowd(20, await signedUrl(LIVE_CARD)));
    expect(tally(replies)).toEqual({ 503: 20 });
  });
});
