// Our outlines against what Chromium draws from the same font files.
import { Resvg } from '@resvg/resvg-js';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { cutsFor } from '../../src/graphics/fonts/faces.ts';
import { createFontLoader } from '../../src/graphics/fonts/loader.ts';
import { createOutliner } from '../../src/graphics/raster/outlines.ts';
import { emWidth } from '../../src/graphics/text/measure.ts';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { WORDS_BY_SCRIPT } from './scripts.js';

const CANVAS = { width: 480, height: 110, x: 10, y: 70, size: 48 };
/** Two rasterisers shade an edge differently, but never by this much of 255. */
const OTHER_INK = 200;
/** The smallest misplaced mark is more pixels than this. */
const MOST_STRAY_PIXELS = 10;
const NON_JOINER = '\u200c';

const files = openPregenerated();
const fonts = createFontLoader(files);
const outline = createOutliner(fonts);

async function inkOfOurs(text) {
  const { width, height, x, y, size } = CANVAS;
  const span = { text, size, width, role: 'body', direction: 'ltr', color: '#000000' };
  const lines = [{ x, y, align: 'left', spans: [span] }];
  const shapes = await outline({ lines, scale: 1 }, { typeface: 'sans', lang: 'en' });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`;
  const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return pixels.filter((_, index) => index % 4 === 3);
}

/** Runs in the browser. */
async function drawOnCanvas({ text, faces, width, height, x, y, size }) {
  for (const { name, base64 } of faces) {
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    document.fonts.add(await new FontFace(name, bytes).load());
  }
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.font = `${size}px ${faces.map(({ name }) => `"${name}"`).join()}`;
  context.textRendering = 'geometricPrecision';
  context.fillText(text, x, y);
  const ink = context.getImageData(0, 0, width, height).data.filter((_, index) => index % 4 === 3);
  return { ink: btoa(String.fromCharCode(...ink)), ems: context.measureText(text).width / size };
}

const strayPixels = (ours, theirs) =>
  ours.filter((ink, index) => Math.abs(ink - theirs[index]) > OTHER_INK).length;

describeInBrowser('beside Chromium', () => {
  let browser, page;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  async function drawInChromium(text) {
    const { paths } = fonts.choose(text, cutsFor('sans', 'body', text, 'en'));
    // satori takes a space from the font of the word before it, so that font comes first here.
    const faces = paths
      .toReversed()
      .map((name) => ({ name, base64: files.read(name).toString('base64') }));
    const { ink, ems } = await page.evaluate(drawOnCanvas, { text, faces, ...CANVAS });
    return { ink: Buffer.from(ink, 'base64'), ems };
  }

  it.each(Object.entries(WORDS_BY_SCRIPT))('%s has the same shapes and room', async (_, words) => {
    for (const word of words) {
      const { ink, ems } = await drawInChromium(word);
      expect.soft(strayPixels(await inkOfOurs(word), ink), word).toBeLessThan(MOST_STRAY_PIXELS);
      expect.soft(emWidth(word) / ems, word).toBeGreaterThan(0.9);
      expect.soft(emWidth(word) / ems, word).toBeLessThan(1.5);
    }
  });

  it('a conjunct that is broken up does not pass', async () => {
    const { ink } = await drawInChromium('ক্ষ');
    expect(strayPixels(await inkOfOurs(`ক্${NON_JOINER}ষ`), ink)).toBeGreaterThan(MOST_STRAY_PIXELS);
  });
});
