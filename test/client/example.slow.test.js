import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeJwt } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { freePort, serveOnLoopback } from '../support/http.js';
import { MINT, NO_LIMITS, SERVER_KEY, serverForTest } from '../support/server.js';
import { tokenOf } from '../support/tokens.js';
import { folderWithClient } from './linked.js';

const VISITORS = 50;
const ONE_VISITOR = { width: 320, height: 160 };
const LIFETIME = 15;
/** The client renews in a lifetime's last fifth, and allows a second for rounding. */
const KEPT_FOR = LIFETIME * 0.8 - 1;

const expiryOf = (url) => decodeJwt(tokenOf(url)).exp;

/** How much later than a visitor's first picture their last one expires. */
function secondsSpanned(urls) {
  const expiries = [...urls].filter((url) => url !== 'nothing').map(expiryOf);
  return Math.max(...expiries) - Math.min(...expiries);
}

async function startExample(weatherglassUrl) {
  const cwd = folderWithClient();
  cpSync('docs/example', cwd, { recursive: true, filter: (path) => !/node_modules/.test(path) });
  const env = { WEATHERGLASS_URL: weatherglassUrl, WEATHERGLASS_KEY: SERVER_KEY, PORT: '0' };
  const child = spawn(process.execPath, ['server.js'], { cwd, env });
  onTestFinished(() => void child.kill());
  return String(await once(child.stdout, 'data')).trim();
}

/** Each visitor is a document with an element of its own. They share a tab to spare memory. */
async function openVisitors(exampleUrl) {
  const crowd = await serveOnLoopback((_request, response) => {
    response.writeHead(200, { 'content-type': 'text/html' });
    const visitor = (_, name) => `<iframe name="${name}" src="${exampleUrl}"></iframe>`;
    response.end(Array.from({ length: VISITORS }, visitor).join(''));
  });
  onTestFinished(crowd.close);
  // One process and little to paint, or a busy machine shows no card before its URL expires.
  const browser = await launchBrowser(['--disable-site-isolation-trials']);
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport: ONE_VISITOR });
  const shown = Array.from({ length: VISITORS }, () => new Set());
  await page.addInitScript(reportLoads);
  page.on('console', (message) => {
    const [, visitor, url] = /^shown (\d+) (.+)/.exec(message.text()) ?? [];
    if (url) shown[visitor].add(url);
  });
  await page.goto(crowd.url, { waitUntil: 'commit' });
  return { page, shown };
}

/** Runs in every document. It reports each picture, and any moment without one after the first. */
function reportLoads() {
  const visitor = window.name;
  function report({ target: { shadowRoot: root } }) {
    if (!root) return;
    const tell = () => {
      const picture = [...root.querySelectorAll('iframe:not([inert])')].at(-1);
      console.log(`shown ${visitor} ${picture?.src ?? 'nothing'}`);
    };
    tell();
    new MutationObserver(tell).observe(root, { childList: true });
  }
  if (visitor) document.addEventListener('load', report, true);
}

describeInBrowser('the example', () => {
  test('keeps 50 visitors’ cards alive on one mint a lifetime, through a restart', async () => {
    const env = { ...NO_LIMITS, PORT: `${await freePort()}`, WEATHERGLASS_TTL_MAX: `${LIFETIME}` };
    const before = await serverForTest({ env, clock: Date });
    const { page, shown } = await openVisitors(await startExample(before.url));
    const allReach = (measure, least) =>
      expect
        .poll(() => Math.min(...shown.map(measure)), { timeout: 120_000, interval: 250 })
        .toBeGreaterThanOrEqual(least);

    await allReach((urls) => urls.size, 2);
    await before.close();
    await sleep(LIFETIME * 1000);
    const after = await serverForTest({ env, clock: Date });
    await allReach((urls) => urls.size, 4);
    await allReach(secondsSpanned, 3 * LIFETIME);

    const urls = [...new Set(shown.flatMap((each) => [...each]))];
    expect(urls).not.toContain('nothing');
    const logs = [...before.logs, ...after.logs];
    const mints = logs.filter((line) => line.path === MINT);
    const expiries = urls.map(expiryOf).sort();
    expect(mints.length).toBeLessThanOrEqual(urls.length + 1);
    for (const [index, expiry] of expiries.slice(1).entries()) {
      expect(expiry - expiries[index]).toBeGreaterThanOrEqual(KEPT_FOR - 1);
    }
    const card = page.frameLocator('iframe >> nth=0').frameLocator('iframe >> nth=0');
    expect(await card.locator('wg-city').textContent()).toBe('Prague');
  }, 300_000);
});
