import { expect, test } from 'vitest';
import { mintFieldsOf } from '../../src/embeds/request/schema.ts';
import { KINDS } from '../../src/kinds/index.ts';
import { describeInBrowser } from '../support/browser.js';
import { eventually, siteForSuite } from './visit.js';

describeInBrowser('the playground', () => {
  const site = siteForSuite();

  test('has a control for every field of the mint', async () => {
    const page = await site.visit('/playground');
    const names = await page.$$eval('#controls [name]', (all) => all.map(({ name }) => name));
    expect(names).toEqual(
      expect.arrayContaining(KINDS.flatMap((kind) => Object.keys(mintFieldsOf(kind)))),
    );
  });

  test('previews what is typed, as text, and keeps it out of the URL', async () => {
    const page = await site.visit('/playground');
    await page.fill('#city', '');
    await page.locator('#city').pressSequentially('<i>Brno</i> & co');
    await page.selectOption('#code', '75');
    await page.fill('#lang', 'de');
    await page.selectOption('#units', 'us');
    await page.press('#lang', 'Enter');
    await eventually(() => page.innerText('#preview')).toMatch(
      /<i>Brno<\/i> & co.*18\s°F.*Schnee/s,
    );
    expect(page.url()).toBe(`${site.server.url}/playground`);
  });
});
