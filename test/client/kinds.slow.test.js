// <weather-glass> with every kind and format.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { CARD, ELEMENT, openHost } from './host.js';

const WEEK = Array.from({ length: 7 }, (_, day) => ({ date: `2027-01-0${day + 1}`, code: 3 }));
const ICON = { kind: 'icon', code: 3 };
const FORECAST = { kind: 'forecast', city: 'Plzeň', lang: 'cs', daily: WEEK };

const elementWith = (attributes) => ELEMENT.replace('>', ` ${attributes}>`);

describeInBrowser('<weather-glass>', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function imageSize(server, spec) {
    const image = (await server.render({ ...spec, format: 'svg' })).text;
    const [width, height] = /width="(\d+)" height="(\d+)"/.exec(image).slice(1).map(Number);
    return { width, height };
  }

  test.each([ICON, FORECAST, { ...CARD, format: 'svg', width: 320 }])(
    'takes the size of an image of its $kind, unless the page sets one',
    async (spec) => {
      const body =
        ELEMENT +
        elementWith('style="width:200px;height:90px"') +
        elementWith('style="width:200px;aspect-ratio:4"') +
        elementWith('hidden');
      const { page, heard, server } = await openHost(browser, { spec, body });
      await heard('load', 'load', 'load', 'load');
      const frames = await page.locator('iframe').all();
      expect(await Promise.all(frames.map((frame) => frame.boundingBox()))).toMatchObject([
        await imageSize(server, spec),
        { width: 200, height: 90 },
        { width: 200, height: 50 },
        null,
      ]);
    },
  );

  test.each([
    [CARD, 0.5],
    [FORECAST, 1],
  ])('fits a column of half its width (case %#)', async (spec, shareOfHeight) => {
    const { page, heard, server } = await openHost(browser, { spec });
    await heard('load');
    const { width, height } = await imageSize(server, spec);
    await page.addStyleTag({ content: `body{width:${width / 2}px}` });
    const expected = { width: width / 2, height: height * shareOfHeight };
    expect(await page.locator('iframe').boundingBox()).toMatchObject(expected);
  });

  test.each([ICON, FORECAST])('names its $kind as the graphic does, or by label', async (spec) => {
    const body = ELEMENT + elementWith('label="Ours"');
    const { page, heard } = await openHost(browser, { spec, body });
    await heard('load', 'load');
    const [unnamed, named] = await page.locator('iframe').all();
    const name = await unnamed.contentFrame().locator('title').first().textContent();
    expect(await unnamed.getAttribute('title')).toBe(name);
    expect(await named.getAttribute('title')).toBe('Ours');
  });

  test.each(['text', 'json'])('shows the format %s as a line, for one render', async (format) => {
    const spec = { ...CARD, city: '<b>"Plzeň", 100%;', format };
    const { page, heard, pass, server, renders, site } = await openHost(browser, { spec });
    const element = page.locator('weather-glass');
    const shownText = () => element.evaluate(({ shadowRoot }) => shadowRoot.textContent);
    await heard('load');
    await pass(890);
    await heard('load', 'load');
    await pass(1);
    expect(renders).toEqual(['GET', 'GET']);
    expect(await shownText()).toBe((await server.render({ ...spec, format: 'text' })).text);
    expect(await page.locator('iframe, b, slot').count()).toBe(0);
    expect((await element.boundingBox()).height).toBeLessThan(30);

    site.offer = async (mint) => mint({ signed_url: await server.signedUrl(CARD) });
    await element.evaluate((glass) => (glass.src = '/weather?card'));
    await heard('load', 'load', 'load');
    await pass(1);
    expect(await shownText()).toBe('');
    expect(await element.boundingBox()).toMatchObject({ width: 480, height: 300 });
  });

  test('frames a line that is too long for a header', async () => {
    const spec = { ...CARD, description: '雨'.repeat(190), format: 'text' };
    const { page, heard } = await openHost(browser, { spec });
    await heard('load');
    const body = page.locator('iframe').contentFrame().locator('body');
    expect(await body.textContent()).toContain(spec.description);
  });
});
