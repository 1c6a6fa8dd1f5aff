import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { startTestServer } from '../support/server.js';

/** The only links that leave the site: the credit that the list of towns is owed. */
const CREDITS = ['https://www.geonames.org/', 'https://creativecommons.org/licenses/by/4.0/'];

describeInBrowser('the guide and the reference', () => {
  let browser, server;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), startTestServer()]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  async function open(path, options) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    await page.goto(server.url + path);
    return page;
  }

  test.each([
    ['/doc', 360, 'light'],
    ['/doc', 1280, 'dark'],
    ['/reference', 360, 'dark'],
    ['/reference', 1280, 'light'],
  ])('%s fits %i px, and axe finds nothing in %s', async (path, width, colorScheme) => {
    const page = await open(path, { viewport: { width, height: 800 }, colorScheme });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() =>
      window.axe.run({ resultTypes: ['violations'] }),
    );
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });

  test.each(['/doc', '/reference'])('every link of %s leads somewhere', async (path) => {
    const page = await open(path, { javaScriptEnabled: false });
    const links = await page.locator('main a').evaluateAll((all) => all.map(({ href }) => href));
    expect(links.length).toBeGreaterThan(10);
    const own = [...new Set(links)].filter((link) => !CREDITS.includes(link));
    for (const { origin, pathname, hash } of own.map((link) => new URL(link))) {
      expect(origin).toBe(server.url);
      const { status, text } = await server.request(pathname);
      expect(status, pathname).toBeLessThan(400);
      if (hash) expect(text.split(`id="${hash.slice(1)}"`), hash).toHaveLength(2);
    }
  });
});
