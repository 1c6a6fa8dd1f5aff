import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { openHost } from './host.js';

function refuse(status, headers) {
  return (reply) => {
    Object.assign(reply, { status, body: '' });
    Object.assign(reply.headers, { 'content-length': 0, 'cache-control': 'no-store' }, headers);
    delete reply.headers['server-timing'];
  };
}

const dropTiming = ({ headers }) => delete headers['timing-allow-origin'];

const setHidden = (page, hidden) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);

describeInBrowser('<weather-glass>', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function loaded(options) {
    const host = await openHost(browser, options);
    await host.heard('load');
    await host.pass(1);
    return host;
  }

  test.each([-3600, 3600])('refreshes just before expiry, on a clock %i s off', async (skew) => {
    const { pass, asks, heard } = await loaded({ skew });
    await pass(865);
    expect(await asks()).toHaveLength(1);
    await pass(20);
    await heard('load', 'load');
  });

  test.each([
    ['a true Date', 'Mon, 21 Dec 2026 12:10:00 GMT', 265],
    ['the old Date of a cache', 'Mon, 21 Dec 2026 11:00:00 GMT', 865],
    ['a Date that cannot be read', 'noon', 865],
  ])('times a backend that tells no time by the render: %s', async (_name, date, quietFor) => {
    const edit = ({ headers }) => Object.assign(headers, { date });
    const offer = async (mint) => (await mint({})).with(1, { date: 'noon' });
    const { pass, asks } = await loaded({ skew: 3600, offer, edit });
    await pass(quietFor);
    expect(await asks()).toHaveLength(1);
    await pass(20);
    expect(await asks()).toHaveLength(2);
  });

  test('shows the old picture until the new one is there, and moves nothing', async () => {
    const { page, site, pass, shown, heard, renders } = await loaded();
    const [first] = await shown();
    const below = await page.locator('p').boundingBox();
    const { promise, resolve } = Promise.withResolvers();
    site.edit = () => promise;
    await pass(890);
    await expect.poll(() => renders).toHaveLength(2);
    expect(await shown()).toEqual([first]);
    expect(await page.locator('p').boundingBox()).toEqual(below);

    resolve();
    await heard('load', 'load');
    const [under, over] = await shown();
    expect(under).toBe(first);
    await pass(1);
    expect(await shown()).toEqual([over]);
  });

  test('spends no render on a URL that it already shows', async () => {
    let kept;
    const { pass, asks, renders } = await loaded({ offer: (mint) => (kept ??= mint()) });
    await expect.poll(() => pass(890).then(asks)).toHaveLength(3);
    expect(renders).toEqual(['GET']);
  });

  test('keeps its picture and backs off while the backend fails', async () => {
    const { site, pass, shown, heard, asks } = await loaded();
    const before = await shown();
    const events = ['load', 'error'];
    site.offer = () => [500];
    await pass(890);
    for (const least of [1, 2, 4, 8, 16, 32, 60, 60]) {
      await heard(...events);
      await pass(least * 0.95);
      expect(await asks()).toHaveLength(events.length);
      await pass(least * 0.6);
      events.push('error');
    }
    await heard(...events);
    expect(await shown()).toEqual(before);
    site.offer = (mint) => mint();
    await pass(90);
    await heard(...events, 'load');
  });

  test('keeps its picture through a 429, and waits as told', async () => {
    const { page, site, pass, shown, heard, asks } = await loaded();
    const before = await shown();
    site.edit = refuse(429, { 'retry-after': '40' });
    await pass(890);
    await heard('load', 'error');
    await pass(39);
    expect(await shown()).toEqual(before);
    expect(await page.locator('iframe').count()).toBe(1);
    expect(await asks()).toHaveLength(2);
    site.edit = undefined;
    await pass(3);
    await heard('load', 'error', 'load');
  });

  test('shows a picture even if the limit leaves no room to ask the time', async () => {
    const env = { WEATHERGLASS_LIMIT_RENDER_IP: '1' };
    const offer = async (mint) => (await mint({})).with(1, { date: 'noon' });
    const { page, heard } = await openHost(browser, { env, offer });
    await heard('error');
    const frame = page.locator('iframe:not([inert])').contentFrame();
    expect(await frame.locator('wg-city').textContent()).toBe('Prague');
  });

  test('shows its own content until there is a picture, and gives up on silence', async () => {
    const { page, pass, heard } = await openHost(browser, { offer: () => new Promise(() => {}) });
    await pass(20);
    await heard('error');
    expect(await page.getByText('No weather yet').innerText()).toBe('No weather yet');
    expect(await page.locator('slot').count()).toBe(1);
  });

  test('frames nothing but a web address', async () => {
    const offer = (mint) => mint({ signed_url: 'data:text/html,Hello' });
    const { page, heard } = await openHost(browser, { offer });
    await heard('error');
    expect(await page.locator('iframe').count()).toBe(0);
  });

  test('rests while the tab is hidden', async () => {
    const { page, pass, heard, asks } = await loaded();
    await setHidden(page, true);
    await pass(7200);
    expect(await asks()).toHaveLength(1);
    await setHidden(page, false);
    await heard('load', 'load');
  });

  test('catches up after a sleep, in which timers stand still', async () => {
    const { page, clock, pass, heard } = await loaded();
    clock.advance(8 * 3600);
    await page.clock.setSystemTime(clock.now());
    await pass(5);
    await heard('load', 'load');
  });

  test('follows its src, stops when removed and starts again when put back', async () => {
    const { page, pass, heard, asks } = await loaded();
    const element = await page.locator('weather-glass').elementHandle();
    await element.evaluate((glass) => (glass.src = '/weather?shop=2'));
    await heard('load', 'load');
    await element.evaluate((glass) => glass.remove());
    await pass(7200);
    expect(await asks()).toEqual(['/weather', '/weather?shop=2']);
    await element.evaluate((glass) => document.body.append(glass));
    await heard('load', 'load', 'load');
  });

  const strict = (origin) =>
    `default-src 'none'; script-src ${origin}; frame-src ${origin}; ` +
    "require-trusted-types-for 'script'; connect-src 'self'";

  test('breaks no rule of a strict policy', async () => {
    const { page } = await loaded({ policy: (origin) => `${strict(origin)} ${origin}` });
    expect(await page.locator('iframe').boundingBox()).toMatchObject({ width: 480, height: 300 });
    expect(await page.evaluate(() => window.violations)).toEqual([]);
  });

  test('does without HEAD where the policy forbids it', async () => {
    const { pass, heard, renders } = await openHost(browser, { policy: strict, edit: dropTiming });
    await heard('error');
    await pass(2);
    await heard('error', 'load');
    expect(renders).not.toContain('HEAD');
  });
});
