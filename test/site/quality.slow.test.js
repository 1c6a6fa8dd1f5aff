import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser.js';
import { MISSING_PAGE, PUBLIC_PAGES } from './pages.js';
import { siteForSuite } from './visit.js';

/** Gzipped bytes for a page. */
const BUDGETS = { js: 20_000, css: 15_000 };

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

function bytesReceived(page, extension) {
  return page.evaluate(
    (end) =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => name.endsWith(end))
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    `.${extension}`,
  );
}

describeInBrowser('every public page', () => {
  const site = siteForSuite();
  const visit = (path, options) =>
    site.visit(path, { ...options, ...(path === MISSING_PAGE && { tolerated: /status of 404/ }) });

  test.each(PUBLIC_PAGES)('%s passes axe in the light, within its budgets', async (path) => {
    const page = await visit(path, { colorScheme: 'light' });
    expect(await violations(page)).toEqual([]);
    expect(await bytesReceived(page, 'js')).toBeLessThan(BUDGETS.js);
    const sheets = await bytesReceived(page, 'css');
    const inline = await page.$$eval('style', (all) => all.map((style) => style.textContent));
    expect(sheets).toBeGreaterThan(0);
    expect(sheets + gzipSync(inline.join('')).length).toBeLessThan(BUDGETS.css);
  });

  test.each(PUBLIC_PAGES)('%s passes axe in the dark, and fits 360 px', async (path) => {
    const page = await visit(path, { colorScheme: 'dark', viewport: { width: 360, height: 740 } });
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test('the first Tab offers to skip the header', async () => {
    const page = await visit('/');
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    expect(await page.locator('main :focus').count()).toBe(1);
  });
});
