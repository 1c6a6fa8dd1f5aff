import { expect, test } from 'vitest';
import { KINDS } from '../../src/kinds/index.ts';
import { describeInBrowser } from '../support/browser.js';
import { choose, eventually, siteForSuite } from './visit.js';

async function bodyInSnippet(page) {
  return JSON.parse(/-d '(.*)'$/s.exec(await page.textContent('#snippet-curl code'))[1]);
}

describeInBrowser('the playground', () => {
  const site = siteForSuite();

  test('sends only the fields that apply', async () => {
    const page = await site.visit('/playground?code=0');
    await page.check('[name=hide_description]');
    await page.uncheck('[name=motion]');
    expect(await bodyInSnippet(page)).toMatchObject({ code: 0, description: '', motion: false });

    await choose(page, 'kind', 'icon');
    await choose(page, 'format', 'png');
    await page.fill('#width', '64');
    expect(await bodyInSnippet(page)).toEqual({
      kind: 'icon',
      code: 0,
      theme: 'alibrio',
      format: 'png',
      width: 64,
    });
    await eventually(() => page.locator('#preview').boundingBox()).toMatchObject({
      width: 64,
      height: 64,
    });
  });

  test('a forecast is live, or drawn from the days given', async () => {
    const page = await site.visit('/playground?code=2');
    await choose(page, 'kind', 'forecast');
    await page.fill('#days', '3');
    const live = { kind: 'forecast', place: 'Prague', days: 3, theme: 'alibrio' };
    expect(await bodyInSnippet(page)).toEqual(live);
    await eventually(() => page.innerText('#preview')).toContain('16°');

    await choose(page, 'source', 'daily');
    await page.fill('#daily', '[{"date":"2026-01-05","code":71,"high":-33,"low":-40}]');
    await eventually(() => page.innerText('#preview')).toMatch(/Mon.*33°/s);
  });

  test('every kind shows its own controls beside each of its sources', async () => {
    const page = await site.visit('/playground');
    const ownFields = new Set(KINDS.flatMap(({ fields }) => Object.keys(fields)));
    for (const { name, fields, weatherFrom } of KINDS) {
      await choose(page, 'kind', name);
      const seen = new Set();
      for (const source of weatherFrom) {
        if (weatherFrom.length > 1) await choose(page, 'source', source);
        expect(await bodyInSnippet(page)).toMatchObject({
          kind: name,
          [source]: expect.anything(),
        });
        const shown = await page.$$eval('[data-field]:not([hidden])', (all) =>
          all.map(({ dataset }) => dataset.field),
        );
        for (const field of shown) if (ownFields.has(field)) seen.add(field);
      }
      expect(seen, name).toEqual(new Set(Object.keys(fields)));
    }
  });

  test('previews text and JSON, and sends the look', async () => {
    const page = await site.visit('/playground?code=63&scheme=light');
    await choose(page, 'clock', '12');
    expect(await bodyInSnippet(page)).toMatchObject({ scheme: 'light', clock: 12 });
    await page.fill('#city', '<b>Brno');
    await choose(page, 'format', 'text');
    await eventually(() => page.innerText('#preview')).toMatch(/^<b>Brno, 18\s°C, Rain$/);
    await choose(page, 'format', 'json');
    await eventually(() => page.innerText('#preview')).toContain('"code": 63');
  });

  test('shows the mint’s warnings and errors, and recovers', async () => {
    const page = await site.visit('/playground', { tolerated: /status of 400/ });
    await page.fill('#lang', 'not a tag');
    await eventually(() => page.innerText('#messages')).toContain('"lang" must be a BCP 47 tag');
    expect(await page.getAttribute('#lang', 'aria-invalid')).toBe('true');

    await page.fill('#lang', 'fi');
    await eventually(() => page.innerText('#messages')).toContain('no translation for "fi"');
    expect(await page.locator('[aria-invalid], .outdated').count()).toBe(0);
  });

  test('asks again by itself after a refusal that passes', async () => {
    const page = await site.visit('/playground', { tolerated: /status of 429/ });
    const refusal = { status: 429, headers: { 'retry-after': '1' }, json: { message: 'Wait.' } };
    await page.route('**/preview', (route) => route.fulfill(refusal), { times: 1 });
    await page.fill('#city', 'Brno');
    await eventually(() => page.innerText('#preview')).toContain('Brno');
    expect(await page.innerText('#messages')).toBe('');
  });
});
