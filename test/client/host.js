// A site that embeds <weather-glass>, with a backend and a CDN that a test can make misbehave.
import { expect, onTestFinished } from 'vitest';
import { createTestClock } from '../support/clock.js';
import { send, serveOnLoopback } from '../support/http.js';
import { NO_LIMITS, RENDER, serverForTest } from '../support/server.js';

export const CARD = { kind: 'card', code: 63, city: 'Prague', motion: false };
export const ELEMENT = '<weather-glass src="/weather">No weather yet</weather-glass>';

async function standIn(listener) {
  const server = await serveOnLoopback(listener);
  onTestFinished(server.close);
  return server;
}

/** Runs in the page, before its own scripts. */
function recordEvents() {
  const { events, asks, violations } = Object.assign(window, {
    events: [],
    asks: [],
    violations: [],
  });
  const record = ({ type, target }) => target.localName === 'weather-glass' && events.push(type);
  for (const type of ['load', 'error']) document.addEventListener(type, record, true);
  document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
    violations.push(effectiveDirective);
  });
  const realFetch = window.fetch;
  window.fetch = (url, init) => {
    if (url.startsWith('/weather')) asks.push(url);
    return realFetch(url, init);
  };
}

/**
 * `site.offer()` gives the backend's `[status, headers, body]`, and `site.edit(reply, method)` may
 * change a render's reply on its way. The page's clock stands still, `skew` seconds off the
 * server's, until `pass` moves both.
 */
export async function openHost(browser, options = {}) {
  const { body = ELEMENT, scriptType = 'module', policy, skew = 0, env, ...rest } = options;
  const { spec = CARD, beforeScripts, ...behaviour } = rest;
  const clock = createTestClock();
  const renders = [];

  const cdn = await standIn(async ({ method, url, headers }, response) => {
    const reply = await send(server.url + url, { method, headers });
    if (url.startsWith(RENDER)) {
      renders.push(method);
      await site.edit?.(reply, method);
    }
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  const settings = { ...NO_LIMITS, WEATHERGLASS_BASE_URL: cdn.url, ...env };
  const server = await serverForTest({ clock, env: settings });

  async function mint(extra = { expires_in: 899 }) {
    return [200, {}, { ...(await server.mint(spec)).json, ...extra }];
  }
  const site = { offer: () => mint(), ...behaviour };

  const host = await standIn(async ({ url }, response) => {
    if (url.startsWith('/weather')) {
      const [status, headers, json] = await site.offer(mint, server);
      return response.writeHead(status, headers).end(JSON.stringify(json));
    }
    if (policy) response.setHeader('content-security-policy', policy(cdn.url));
    const head = `<title>Host</title><script type="${scriptType}" src="${cdn.url}/embed.js"></script>`;
    response.writeHead(200, { 'content-type': 'text/html' });
    return response.end(`<!doctype html><html lang="en">${head}${body}<p>Below</p>`);
  });

  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.clock.install({ time: clock.now() + (skew - 60) * 1000 });
  await page.clock.pauseAt(clock.now() + skew * 1000);
  await page.addInitScript(recordEvents);
  if (beforeScripts) await page.addInitScript(beforeScripts);
  await page.goto(host.url);

  const events = () => page.evaluate(() => window.events);
  return {
    page,
    url: host.url,
    site,
    server,
    clock,
    /** What the element has asked of the backend. */
    asks: () => page.evaluate(() => window.asks),
    renders,
    events,
    heard: (...types) => expect.poll(events, { timeout: 20_000 }).toEqual(types),
    /** The URLs of the frames that can be seen. */
    shown: () =>
      page.locator('iframe:not([inert])').evaluateAll((frames) => frames.map(({ src }) => src)),
    async pass(seconds) {
      clock.advance(seconds);
      await page.clock.fastForward(seconds * 1000);
    },
  };
}
