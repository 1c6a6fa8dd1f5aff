import { Resvg } from '@resvg/resvg-js';
import { describe, expect, test } from 'vitest';
import { differingPixels } from '../art/pictures.js';
import { decodePng, rgbaOf } from '../graphics/fixtures.js';
import { readOutlines } from '../graphics/reading.js';
import { liveServerForSuite, PRAGUE } from './live-suite.js';

const STRIP = { kind: 'forecast', place: PRAGUE, days: 3, corners: 'square', motion: false };
const CREDIT = 'Open-Meteo.com';
const WIDTH = 256;
/** The stand-in's days: high, low and chance of precipitation. */
const VALUES = [
  ['14°', '5°', '0%'],
  ['15°', '6°', '35%'],
  ['16°', '7°', '70%'],
];

const server = liveServerForSuite();

describe.each([
  ['alibrio', 'sans', 'en', ['Mon', 'Tue', 'Wed']],
  ['shore_lithograph', 'serif', 'en', ['MON', 'TUE', 'WED']],
  ['alibrio', 'sans', 'ar', ['الاثنين', 'الثلاثاء', 'الأربعاء']],
])('a live strip in %s, %s and %s', (theme, typeface, lang, weekdays) => {
  const render = (format) => server.render({ ...STRIP, theme, lang, format });
  const percent = (text) =>
    new Intl.NumberFormat(lang, { style: 'percent' }).format(parseInt(text) / 100);
  const days = VALUES.map(([high, low, chance], index) => [
    weekdays[index],
    high,
    low,
    percent(chance),
  ]);

  test('has as an SVG its days in reading order, each high over its low, and the credit', async () => {
    const { text: svg } = await render('svg');
    const labels = await readOutlines(svg, [...days.flat(), CREDIT], { typeface, lang });
    const downwards = labels.toSorted((a, b) => a.y - b.y);
    expect(downwards.pop().text).toBe(CREDIT);

    const columns = [0, 1, 2].map((third) =>
      downwards.filter(({ x }) => Math.floor((3 * x) / WIDTH) === third).map(({ text }) => text),
    );
    expect(columns).toEqual(lang === 'ar' ? days.toReversed() : days);
  });

  test('is as a PNG that same picture', async () => {
    const { text: svg } = await render('svg');
    const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
    const png = decodePng((await render('png')).body);
    expect(png.width).toBe(WIDTH);
    expect(differingPixels(rgbaOf(png), pixels)).toBe(0);
  });
});
