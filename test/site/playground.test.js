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

  test('previews what is typed, as text, and keeps it in a URL that opens the same', async () => {
    const page = await site.visit('/playground?code=2');
    await page.fill('#city', '');
    await page.locator('#city').pressSequentially('<i>Brno</i> & co');
    await page.selectOption('#code', '75');
    await page.fill('#lang', 'de');
    await page.selectOption('#units', 'us');
    await page.press('#lang', 'Enter');
    await eventually(() => page.innerText('#preview')).toMatch(
      /<i>Brno<\/i> & co.*18\s°F.*Schnee/s,
    );
    await page.uncheck('[name=motion]');
    const snippet = await page.textContent('#snippet-curl');
    // What was typed is in the fragment, which no server is sent.
    expect(new URL(page.url()).search).toBe('?kind=card&source=code&code=75&units=us');

    const again = await site.visit(page.url());
    await eventually(() => again.innerText('#preview')).toContain('<i>Brno</i> & co');
    expect(await again.textContent('#snippet-curl')).toBe(snippet);
  });
});
