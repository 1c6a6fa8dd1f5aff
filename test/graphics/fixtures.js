import { inflateSync } from 'node:zlib';
import { afterAll } from 'vitest';
import { fixedGraphic, unavailableGraphic } from '../../src/kinds/graphic.ts';
import { createGraphics } from '../../src/kinds/graphics.ts';

export const THEMES = ['alibrio', 'shore_lithograph', 'sea_lithograph'];

export const LONG_CITY = 'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch';

export const LIVE = {
  details: { high: 12, low: -14, wind: 114 },
  credit: { text: 'Open-Meteo.com', url: 'https://open-meteo.com/' },
};

const PRESENTATION = {
  theme: 'alibrio',
  format: 'html',
  motion: true,
  lang: 'en',
  units: 'metric',
};

export const card = (fields) => ({
  ...PRESENTATION,
  kind: 'card',
  code: 63,
  night: false,
  ...fields,
});

export function notice(fields) {
  return card({ unavailable: true, ...fields });
}

/** Days from Monday 23 March 2026, a week that ends with Europe's change of clocks. */
export function forecast(count, fields) {
  const days = Array.from({ length: count }, (_, index) => ({
    date: new Date(Date.UTC(2026, 2, 23 + index)).toISOString().slice(0, 10),
    code: [2, 61, 0, 95, 73][index % 5],
    high: 10 + (index % 4),
    low: -12 + index,
    precipitationProbability: (index * 50) % 150,
  }));
  return { ...PRESENTATION, kind: 'forecast', daily: days, ...fields };
}

/** A fixture is a spec, and beside it what live weather would add: `details`, `moon`, `credit` and `stale`. */
export function toGraphic({ details, moon, credit, stale, unavailable, ...spec }) {
  if (unavailable) return unavailableGraphic(spec);
  const graphic = fixedGraphic(spec);
  if (details) {
    const { temperature = '' } = spec;
    graphic.model = { ...graphic.model, temperature, readings: { temperature: null, ...details } };
  }
  if (moon) graphic.model = { ...graphic.model, moon };
  const age = stale && { updatedAt: Date.parse('2026-03-23T14:05Z'), staleIn: 'UTC' };
  return { ...graphic, ...(credit && { credits: [credit] }), ...age };
}

/** Graphics whose `logged` holds what they logged. */
export function loggingGraphics(options) {
  const logged = [];
  const method = (level) => (fields, message) => logged.push({ level, message, ...fields });
  const log = Object.fromEntries(
    ['debug', 'info', 'warn', 'error'].map((name) => [name, method(name)]),
  );
  const graphics = createGraphics({ log, ...options });
  const generate = (fixture, gzip) => graphics.generate(toGraphic(fixture), gzip);
  return {
    ...graphics,
    logged,
    generate,
    fragment: (fixture) => graphics.fragment(toGraphic(fixture)),
    text: async (graphic) => (await generate(graphic, false)).body.toString(),
    image: async (graphic) => decodePng((await generate({ ...graphic, format: 'png' })).body),
  };
}

export function graphicsForSuite() {
  const graphics = loggingGraphics();
  afterAll(graphics.close);
  return graphics;
}

/** Reads our own PNGs: RGBA, unfiltered, in one chunk. Inflating checks their checksum. */
export function decodePng(png) {
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const start = png.indexOf('IDAT') + 4;
  const lines = inflateSync(png.subarray(start, start + png.readUInt32BE(start - 8)));
  if (lines.length !== height * (width * 4 + 1)) throw new Error('The PNG has the wrong length.');
  const at = (x, y) => y * (width * 4 + 1) + 1 + x * 4;
  return {
    width,
    height,
    lines,
    pixel: (x, y) => [...lines.subarray(at(x, y), at(x, y) + 4)],
    packed: (x, y) => lines.readUInt32BE(at(x, y)),
  };
}

/** An image's bytes, without the one that opens each line. */
export function rgbaOf({ width, lines }) {
  return lines.filter((_, index) => index % (width * 4 + 1) > 0);
}

/** The `[x, y]` of each pixel in which two images of one size differ. */
export function changedPixels(first, second) {
  const changed = [];
  for (let y = 0; y < first.height; y++) {
    for (let x = 0; x < first.width; x++) {
      if (first.packed(x, y) !== second.packed(x, y)) changed.push([x, y]);
    }
  }
  return changed;
}

export function boundsOf(points) {
  const edge = (axis, pick) => points.map((point) => point[axis]).reduce((a, b) => pick(a, b));
  return {
    left: edge(0, Math.min),
    right: edge(0, Math.max),
    top: edge(1, Math.min),
    bottom: edge(1, Math.max),
  };
}

/** The content of each element of this name. */
export function contentsOf(html, tag) {
  return [...html.matchAll(new RegExp(`<${tag}(?: [^>]*)?>(.*?)</${tag}>`, 'gs'))].map(
    (match) => match[1],
  );
}
