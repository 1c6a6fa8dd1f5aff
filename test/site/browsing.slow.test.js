import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser.js';
import { choose, eventually, siteForSuite } from './visit.js';

const NO_SCRIPT = { javaScriptEnabled: false };

const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const codesShown = (page) => page.locator('.thumbnail:visible b').allTextContents();
const pictureOf = (page, code) => page.getAttribute(`[data-code="${code}"] img`, 'src');

describeInBrowser('browsing the site', () => {
  const site = siteForSuite();

  test('the home page changes its weather without script', async () => {
    const page = await site.visit('/', NO_SCRIPT);
    await page.getByLabel('Snow', { exact: true }).check();
    expect(await page.locator('.hero .example:visible').allTextContents()).toEqual([
      expect.stringContaining('Tromsø'),
    ]);
    expect(await page.locator('[data-copy]:visible').count()).toBe(0);
  });

  test('a snippet is copied as it reads', async () => {
    const page = await site.visit('/demo', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      `curl '${site.server.url}/api/weather/demo/1?theme=alibrio'`,
    );
  });

  test('the demo shows each city live, without script', async () => {
    const page = await site.visit('/demo', NO_SCRIPT);
    await follow(page, 'Sea');
    for (const city of ['New York', 'Singapore', 'Prague']) {
      await follow(page, city);
      await eventually(() => page.innerText('#card')).toMatch(new RegExp(`${city}.*9\\s°C`, 'is'));
    }
    expect(page.url()).toContain('theme=sea_lithograph');
    await eventually(() => page.innerText('#strip')).toContain('20°');
  });

  test('the gallery is searched by code or by name', async () => {
    const page = await site.visit('/gallery/alibrio/icon/day');
    const searches = [
      ['63', ['63']],
      [' 05, 7 ', ['5', '7']],
      ['(whirlpool', []],
      ['Heavy  THUNDER', ['97', '99']],
      ['sunny', ['0', '1', '2']],
      ['Sleet', ['23', '68', '69', '79', '83', '84']],
      ['tornado', ['19']],
      ['blizz', ['38', '39', '74', '75']],
    ];
    for (const [query, codes] of searches) {
      await page.fill('#search', query);
      expect(await codesShown(page)).toEqual(codes);
      expect(await page.isVisible('#nothing')).toBe(codes.length === 0);
    }
  });

  test('the gallery keeps its search and switches in the URL, and the focus in place', async () => {
    const page = await site.visit('/gallery');
    await page.fill('#search', 'virga');
    for (const name of ['Shore', 'Night', 'Icon']) {
      await page.getByRole('link', { name, exact: true }).press('Enter');
      await eventually(() => page.innerText('[aria-current]:focus')).toBe(name);
    }
    expect(page.url()).toBe(`${site.server.url}/gallery/shore_lithograph/icon/night?q=virga`);
    await page.reload();
    expect(await codesShown(page)).toEqual(['14']);
    expect(await pictureOf(page, 14)).toContain('shore_lithograph/icon/14-night');
  });

  test('the gallery leads from the codes to the kinds, and from a kind to the playground', async () => {
    const page = await site.visit('/gallery/sea_lithograph/icon/day');
    for (const name of ['All kinds', 'Dark', 'forecast']) await follow(page, name);
    await eventually(() => page.textContent('#snippet-curl code')).toMatch(
      /"forecast".*"sea_lithograph".*"scheme": "dark"/s,
    );
  });

  test('one search finds its way through the guide and the reference', async () => {
    const page = await site.visit('/doc');
    await page.keyboard.press('/');
    await page.keyboard.type('ttl_seconds');
    await eventually(() => page.innerText('#results')).toMatch(/^(?=.*Guide)(?=.*reference)/is);
    await page.getByRole('searchbox').fill('<b>zzyzx');
    await eventually(() => page.innerText('#results')).toMatch(/^Nothing.*<b>zzyzx/);
    await page.getByRole('searchbox').fill('revoke a key');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/reference#revoke-a-key');
  });

  test.each(['light', 'dark'])('a focused field is blue in the %s', async (colorScheme) => {
    const page = await site.visit('/login', { colorScheme });
    await page.focus('#email');
    const colour = await page.$eval('#email', (field) => getComputedStyle(field).outlineColor);
    const [red, , blue] = colour.match(/\d+/g).map(Number);
    expect(blue - red).toBeGreaterThan(100);
  });

  test('only the picture in hand moves', async () => {
    const page = await site.visit('/gallery');
    const moving = () =>
      page.locator('.thumbnail:not(:has([src$=".still.svg"])) b').allTextContents();
    expect(await moving()).toEqual([]);
    await page.hover('[data-code="1"]');
    await page.hover('[data-code="2"]');
    expect(await moving()).toEqual(['2']);
    await page.hover('h1');
    await page.focus('[data-code="3"]');
    expect(await moving()).toEqual(['3']);
  });

  test('without script, the gallery still leads to a picture and its code', async () => {
    // Without script a browser loads every picture at once, and icons are the lighter ones.
    const page = await site.visit('/gallery/alibrio/icon/day', NO_SCRIPT);
    await follow(page, 'Sea');
    await follow(page, 'Night');
    await follow(page, '4 Smoke');
    await choose(page, 'snippet', 'python');
    expect(await page.getByRole('img', { name: 'Smoke' }).isVisible()).toBe(true);
    expect(await page.innerText('.snippet:visible')).toMatch(
      /"code": 4,\s+"night": True,\s+"theme": "sea_lithograph"/,
    );
  });
});
