import axe from 'axe-core';
import { expect, it } from 'vitest';
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { isBanner } from '../../src/graphics/layout/card.ts';
import { differingPixels, pixelsOfPng } from '../art/pictures.js';
import { describeInBrowser } from '../support/browser.js';
import { card, forecast, graphicsForSuite, LIVE, LONG_CITY, notice, THEMES } from './fixtures.js';
import { layoutFaults, stageForSuite } from './stage.js';

const graphics = graphicsForSuite();
const looks = JSON.parse(openPregenerated().read('themes.json'));

const FRAMES = [
  [160, 160],
  [320, 200],
  [480, 300],
  [900, 300],
  [160, 54],
  [336, 112],
  [250, 156],
  [800, 200],
  [728, 90],
  [360, 90],
  [320, 50],
];
const LABELS = 'wg-city, wg-temp, wg-desc, wg-more, wg-note';

const WORDINGS = [
  { city: LONG_CITY, temperature: -40 },
  { ...LIVE, city: 'W'.repeat(100), temperature: 'W'.repeat(32), description: 'Wm '.repeat(66) },
  {
    ...LIVE,
    city: 'Frankfurt am Main',
    temperature: 9,
    description: 'Rain, then hail. '.repeat(11),
    stale: true,
  },
  { ...LIVE, lang: 'ar', city: 'مدينة الملك عبد الله الاقتصادية', temperature: -3, code: 99 },
];

describeInBrowser('graphics in Chromium', () => {
  const { urlOf, withPage } = stageForSuite(graphics);
  const shot = async (page, clip) =>
    pixelsOfPng(await page.screenshot({ clip }), clip.width, clip.height);

  it.each(THEMES)('%s keeps labels inside the card and apart, under its own policy', (theme) => {
    const { layout } = looks[theme];
    const selector = layout.zone ? LABELS : `${LABELS}, wg-plate`;
    return withPage({}, async (page, errors) => {
      for (const [index, wording] of WORDINGS.entries()) {
        await page.goto(urlOf(card({ theme, ...wording })));
        for (const [width, height] of FRAMES) {
          await page.setViewportSize({ width, height });
          const zone = isBanner({ width, height }) ? layout.bannerZone : layout.zone;
          const faults = await page.evaluate(layoutFaults, { selector, zone });
          expect.soft(faults, `wording ${index} at ${width}×${height}`).toEqual([]);
        }
      }
      expect(errors).toEqual([]);
    });
  });

  it('keeps the order of −3 °C in a right-to-left card, also among words', () =>
    withPage({}, async (page) => {
      await page.goto(urlOf(card({ lang: 'he', temperature: -3, description: 'כמו −3 °C היום' })));
      const places = await page.$$eval('wg-temp, wg-desc bdi', (labels) =>
        labels.map(({ firstChild }) =>
          [...firstChild.data].map((_, index) => {
            const range = new Range();
            range.setStart(firstChild, index);
            range.setEnd(firstChild, index + 1);
            return range.getBoundingClientRect().left;
          }),
        ),
      );
      expect(places).toHaveLength(2);
      expect(places).toEqual(places.map((lefts) => lefts.toSorted((a, b) => a - b)));
    }));

  it.each(['light', 'dark'])(
    'shows no box in a light or a dark page, for a visitor who prefers %s',
    (colorScheme) =>
      withPage({ colorScheme }, async (page) => {
        const frame = (graphic, style = '') =>
          `<iframe src="${urlOf(graphic)}" width="160" height="160" style="border:0;float:left;${style}"></iframe>`;
        const opaque = [card(), card({ theme: 'sea_lithograph' }), forecast(3), notice()];
        const frames =
          frame(card({ kind: 'icon' }), 'color-scheme:light') +
          opaque.map((each) => frame(each)).join('');

        const corners = [];
        for (const scheme of ['normal', 'dark']) {
          await page.showHost(
            `<style>:root{color-scheme:${scheme};background:red}</style>${frames}`,
          );
          const pixels = await shot(page, { x: 0, y: 0, width: 800, height: 1 });
          corners.push(
            [0, 1, 2, 3, 4].map((index) => pixels.toString('hex', index * 640, index * 640 + 3)),
          );
        }
        expect(corners[1]).toEqual(corners[0]);
        expect(corners[0][0]).toBe('ff0000');
        expect(corners[0].filter((color) => ['ffffff', '121212'].includes(color))).toEqual([]);
      }),
  );

  it.each(['svg', 'fragment'])('draws each %s among others as it does alone', (form) =>
    withPage({}, async (page) => {
      const all = [
        card({ code: 95, night: true, city: 'Graz' }),
        card({ code: 2, theme: 'shore_lithograph', city: 'Cork' }),
        card({ code: 73, theme: 'sea_lithograph', ...LIVE }),
        forecast(5, { theme: 'sea_lithograph' }),
      ];
      const inline = (graphic) =>
        form === 'svg'
          ? graphics.text({ ...graphic, format: 'svg', width: 320 })
          : graphics.fragment(graphic);
      const boxes = await Promise.all(
        all.map(
          async (graphic, index) =>
            `<div style="position:absolute;left:${index * 320}px;width:320px">${await inline(graphic)}</div>`,
        ),
      );
      const clipOf = (index) => ({ x: index * 320, y: 0, width: 320, height: 200 });

      const alone = [];
      for (const [index, box] of boxes.entries()) {
        await page.showHost(box);
        alone.push(await shot(page, clipOf(index)));
      }
      const meddling =
        'body{font:italic 30px/3 monospace;color:red;text-align:center;letter-spacing:4px}a{color:lime;padding:9px}';
      await page.showHost(`<style>${meddling}</style>${boxes.join('')}`);
      for (const index of boxes.keys()) {
        expect(differingPixels(alone[index], await shot(page, clipOf(index)))).toBe(0);
      }
      expect(differingPixels(alone[0], alone[1])).toBeGreaterThan(10_000);
    }),
  );

  it('gives a fragment its kind’s shape, and the page round it no rule', () =>
    withPage({}, async (page) => {
      const all = [card(), card({ kind: 'icon' }), notice(), forecast(16)];
      await page.showHost(
        `<main style="width:320px">${all.map(graphics.fragment).join('')}</main><svg/>`,
      );
      const heights = await page.$$eval('main > div', (roots) =>
        roots.map((root) => root.offsetHeight),
      );
      expect(heights.slice(0, 3)).toEqual([200, 320, 200]);
      expect(await page.locator('wg-chart:visible line[stroke^=url]').count()).toBe(16);
      expect(await page.$eval('body > svg', (svg) => getComputedStyle(svg).position)).toBe(
        'static',
      );
    }));

  it('moves a card only when asked, as HTML and as SVG', () =>
    withPage({ reducedMotion: 'no-preference' }, async (page, errors) => {
      for (const format of ['html', 'svg']) {
        for (const motion of [true, false]) {
          await page.goto(urlOf(card({ format, motion })));
          expect(await page.evaluate(() => document.getAnimations().length > 0)).toBe(motion);
        }
      }
      expect(errors).toEqual([]);
    }));

  it('shows a PNG much as it shows the SVG', () =>
    withPage({}, async (page) => {
      // An emulated preference for reduced motion does not reach into an <img>.
      const graphic = card({ ...LIVE, code: 2, city: 'Lisbon', temperature: 24, motion: false });
      const pictures = [];
      for (const format of ['png', 'svg']) {
        await page.showHost(`<img src="${urlOf({ ...graphic, format })}">`);
        pictures.push(await shot(page, { x: 0, y: 0, width: 480, height: 300 }));
      }
      expect(differingPixels(...pictures, { step: 96 })).toBeLessThan(100);
    }));

  it('has a name for every picture, and nothing that axe objects to', () =>
    withPage({}, async (page) => {
      for (const [graphic, name] of [
        [card({ ...LIVE, city: 'Brno', temperature: 9 }), 'Brno, 9 °C, Rain'],
        [card({ kind: 'icon', lang: 'de' }), 'Regen'],
        [
          forecast(2, { theme: 'shore_lithograph' }),
          'Mon: Partly cloudy, 10°/−12°, 0%; Tue: Light rain, 11°/−11°, 50%',
        ],
      ]) {
        await page.goto(urlOf(graphic));
        expect(await page.getByRole('img', { name, exact: true }).count()).toBe(1);
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() =>
          window.axe.run({ runOnly: ['wcag2a', 'wcag2aa'] }),
        );
        expect(violations.map(({ id }) => id)).toEqual([]);
      }
    }));
});
