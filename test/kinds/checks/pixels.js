// Holds a real PNG against its own backdrop. Where they differ is the ink of the labels.
import { Resvg } from '@resvg/resvg-js';
import sharp from 'sharp';
import { boxOf } from '../../../src/graphics/drawing/text.ts';
import { channelsOf, contrast } from '../../art/pictures.js';
import { runsIn, wordsOf } from '../labels.js';
import { contentFor, sheetOf, THEMES, where, withParts } from '../subject.js';

const LEAST_CONTRAST = 4.5;
/** The share of a label's ink that may lie on something too like it, as where a hairline crosses. */
const WEAK_SHARE = 0.1;
/** A pixel is inked when its channels have moved by this much in all. */
const INK_FROM = 48;
/** A label's ink spans at least this share of the generous width that was kept for it. */
const LEAST_SPAN = 0.3;

async function pixelsOf(subject, graphic) {
  return sharp(await subject.bytes(graphic))
    .ensureAlpha()
    .raw()
    .toBuffer();
}

function rasteriseBackdrop({ width, height, backdrop }) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${backdrop}</svg>`;
  return new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' }).render().pixels;
}

/** The inked pixels of an area, each with its column and the colour that lies under it. */
function findInk({ image, ground, width, height }, area) {
  const ink = [];
  const right = Math.min(width, area.x + area.width);
  const bottom = Math.min(height, area.y + area.height);
  for (let y = Math.max(0, Math.floor(area.y)); y < bottom; y++) {
    for (let x = Math.max(0, Math.floor(area.x)); x < right; x++) {
      const at = (y * width + x) * 4;
      let moved = 0;
      for (let byte = at; byte < at + 4; byte++) moved += Math.abs(image[byte] - ground[byte]);
      if (moved >= INK_FROM)
        ink.push({ x, under: ground.readUIntBE(at, 3), alpha: ground[at + 3] });
    }
  }
  return ink;
}

/** The contrast that all but the weakest of the ink has with what lies under it. */
function contrastOf(color, ink) {
  const opaque = ink.filter(({ alpha }) => alpha === 255).map(({ under }) => under);
  const channels = channelsOf(color);
  const ratioOn = (rgb) => contrast(channels, [rgb >> 16, (rgb >> 8) & 255, rgb & 255]);
  const ratios = new Map([...new Set(opaque)].map((rgb) => [rgb, ratioOn(rgb)]));
  const sorted = Float64Array.from(opaque, (rgb) => ratios.get(rgb)).sort();
  return sorted[Math.floor(sorted.length * WEAK_SHARE)] ?? Infinity;
}

function* findWeakColors(words, colors, ratioOf) {
  for (const color of new Set(colors)) {
    const ratio = ratioOf(color);
    if (ratio < LEAST_CONTRAST)
      yield `"${words}" in ${color} has a contrast of ${ratio.toFixed(2)}`;
  }
}

function* inspectChart(print, { lines, scale }) {
  for (const line of lines.filter((one) => /\S/.test(wordsOf(one)))) {
    const words = wordsOf(line);
    const box = Object.fromEntries(
      Object.entries(boxOf(line)).map(([side, length]) => [side, length * scale]),
    );
    const ink = findInk(print, box);
    const columns = new Set(ink.map(({ x }) => x));
    const span = Math.max(...columns) - Math.min(...columns) + 1;
    if (span < (words.length > 2 ? box.width * LEAST_SPAN : 1)) yield `"${words}" leaves no ink`;

    const ratioOf = (color) =>
      line.halo ? contrast(channelsOf(color), channelsOf(line.halo)) : contrastOf(color, ink);
    yield* findWeakColors(
      words,
      line.spans.map(({ color }) => color),
      ratioOf,
    );
  }
}

/** The rasteriser places a picture's labels, so each is found by changing it to other letters. */
async function findInklessLabels(subject, graphic, image) {
  const { picture } = contentFor(graphic);
  const shown = runsIn(sheetOf(graphic).labels).map(({ text }) => text);
  const inkless = [];
  for (const [name, label] of Object.entries(picture.labels)) {
    if (![label].flat().some((text) => shown.includes(text))) continue;
    const labels = { ...picture.labels, [name]: Array.isArray(label) ? ['x'] : 'x' };
    const other = await withParts(subject.kind, { picture: () => ({ ...picture, labels }) }, () =>
      pixelsOf(subject, graphic),
    );
    if (other.equals(image)) inkless.push(label);
  }
  return inkless;
}

async function* inspectPicture(subject, graphic, print, { labels, fixedText }) {
  for (const label of await findInklessLabels(subject, graphic, print.image))
    yield `"${label}" leaves no ink`;
  // A credit on the scene has a backing of its own, which suits it on any ground.
  if (fixedText) {
    const foot = { ...fixedText.area, y: fixedText.area.height * 0.8 };
    if (findInk(print, foot).length === 0) yield 'the credit leaves no ink';
  }
  const ink = labels ? findInk(print, labels.area) : [];
  for (const { text, color } of runsIn(labels))
    yield* findWeakColors(text, [color], () => contrastOf(color, ink));
}

/** Each theme once, in turns dark and light. A scene is slow to draw, so a picture is small. */
function quickChoices({ isChart }) {
  const size = isChart ? {} : { width: 240, height: 150 };
  return THEMES.map((theme, index) => ({ theme, scheme: index % 2 ? 'light' : 'dark', ...size }));
}

export async function* inkAndContrast(subject, choices = quickChoices(subject)) {
  for (const choice of choices) {
    const graphic = subject.graphic({ ...choice, format: 'png' });
    const sheet = sheetOf(graphic);
    const { width, height, chartText } = sheet;
    const image = await pixelsOf(subject, graphic);
    const print = { width, height, image, ground: rasteriseBackdrop(sheet) };
    const faults = chartText
      ? inspectChart(print, chartText)
      : inspectPicture(subject, graphic, print, sheet);
    for await (const fault of faults) yield `${where(choice)}: ${fault}`;
  }
}
