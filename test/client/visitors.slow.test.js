// <weather-glass> under the default limits, and in browsers that lack what it prefers.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { CARD, openHost } from './host.js';

const DEFAULT_LIMITS = {
  WEATHERGLASS_LIMIT_RENDER_IP: undefined,
  WEATHERGLASS_LIMIT_RENDER_TOKEN: undefined,
};
const EMPTY_ELEMENT = '<weather-glass src="/weather"></weather-glass>';

const cityIn = (page) =>
  page.locator('iframe:not([inert])').contentFrame().locator('wg-city').textContent();

function refuse(reply) {
  Object.assign(reply, { status: 502, body: 'Bad gateway' });
  reply.headers = { 'content-type': 'text/html' };
}

/** Runs in the page. */
function becomeOldBrowser() {
  window.CSSStyleSheet = function () {
    throw new TypeError('Illegal constructor');
  };
  delete ShadowRoot.prototype.adoptedStyleSheets;
  delete HTMLElement.prototype.inert;
  delete PerformanceResourceTiming.prototype.serverTiming;
  delete DocumentFragment.prototype.replaceChildren;
  delete AbortSignal.prototype.throwIfAborted;
}

describeInBrowser('<weather-glass>', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  test('shows ten visitors behind one address their card, and the next its content', async () => {
    let shared;
    const offer = (mint) => (shared ??= mint());
    const { url, heard, renders } = await openHost(browser, { env: DEFAULT_LIMITS, offer });
    await heard('load');

    async function visit() {
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      await page.goto(url);
      return page;
    }
    for (let visitor = 2; visitor <= 10; visitor++) {
      const page = await visit();
      expect(await cityIn(page)).toBe('Prague');
      await page.close();
    }
    expect(renders).toEqual(Array(10).fill('GET'));

    const refused = await visit();
    await expect.poll(() => renders, { timeout: 20_000 }).toContain('HEAD');
    await refused.locator('iframe').waitFor({ state: 'detached' });
    expect(await refused.getByText('No weather yet').isVisible()).toBe(true);
  });

  test('spends one render with a backend that only passes the reply on', async () => {
    const date = 'Mon, 21 Dec 2026 12:10:00 GMT';
    const offer = async (mint) => (await mint({})).with(1, { date });
    const { heard, pass, asks, renders } = await openHost(browser, { offer, skew: 3600 });
    await heard('load');
    await pass(265);
    expect([await asks(), renders]).toEqual([['/weather'], ['GET']]);
    await pass(20);
    expect(await asks()).toHaveLength(2);
  });

  const expire = async (mint, { clock }) => {
    const offer = await mint();
    clock.advance(900);
    return offer;
  };
  const noConnect = (origin) => `connect-src 'self'; frame-src ${origin}`;

  test.each([
    ['an expired URL', { offer: expire }],
    ['an expired URL, where HEAD is forbidden', { offer: expire, policy: noConnect }],
    ['a proxy’s error page', { edit: refuse }],
    ['an old browser’s failure', { offer: expire, beforeScripts: becomeOldBrowser }],
  ])('keeps its content through %s', async (_name, options) => {
    const { page, heard, pass } = await openHost(browser, options);
    await heard('error');
    await pass(2);
    await heard('error', 'error');
    expect(await page.locator('iframe').count()).toBe(0);
    expect(await page.locator('slot').count()).toBe(1);
  });

  test('shows that the weather is unavailable only if it has no content', async () => {
    const spec = { kind: 'card', place: { lat: 50, lon: 14 } };
    const body = `${EMPTY_ELEMENT}<weather-glass src="/weather">No weather yet</weather-glass>`;
    const { page, heard } = await openHost(browser, { spec, body });
    await heard('error', 'error');
    const [empty, filled] = await page.locator('weather-glass').all();
    const notice = empty.locator('iframe:not([inert])').contentFrame();
    expect(await notice.locator('body').textContent()).toContain('unavailable');
    expect(await filled.locator('iframe').count()).toBe(0);
  });

  test('works without constructed style sheets, inert or Server-Timing', async () => {
    const host = await openHost(browser, { spec: CARD, beforeScripts: becomeOldBrowser });
    await host.heard('load');
    await host.pass(890);
    await host.heard('load', 'load');
    await host.pass(1);
    expect(await cityIn(host.page)).toBe('Prague');
    const box = await host.page.locator('iframe').boundingBox();
    expect(box).toMatchObject({ width: 480, height: 300 });
    expect(await host.page.locator('weather-glass style').count()).toBe(1);
  });
});
