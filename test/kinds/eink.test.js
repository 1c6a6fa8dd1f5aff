// `greys`, on every registered kind.
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { findKind, KINDS } from '../../src/kinds/index.ts';
import { createSubject, graphicsForSuite, sheetOf } from './subject.js';

const PANEL = { width: 800, height: 480 };
const MOST_BYTES = 90_000;
const GREY_COLOR_TYPE = 0;
const CARD = { place: null, code: 0, city: 'Brno', temperature: 9, width: 400, height: 240 };

const graphics = graphicsForSuite();
const card = createSubject(findKind('card'), graphics);

function headerOf(png) {
  const [bits, colorType, , , interlace] = png.subarray(24, 29);
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20), bits, colorType, interlace };
}

function valuesOf(png, area) {
  const image = area ? sharp(png).extract(area) : sharp(png);
  return image.toColourspace('b-w').raw().toBuffer();
}

function shareOf(values, wanted) {
  return values.filter((value) => value === wanted).length / values.length;
}

/** A card of the weather that `fields` name, in place of the sample's. */
async function drawCard(fields) {
  const { spec } = card.graphic({ ...CARD, ...fields });
  const { model } = card.kind.load(spec, {});
  return card.bytes({ spec, status: 'ok', model });
}

describe.each(KINDS.map((kind) => [kind.name, kind]))('%s on e-ink', (_, kind) => {
  const subject = createSubject(kind, graphics);

  // An engraving in four greys is the heaviest there is.
  it.each([
    ['alibrio', 2, 1, { width: 320, height: 200 }],
    ['shore_lithograph', 4, 2, PANEL],
  ])('in %s and %i greys is a light, small, plain PNG', async (theme, greys, bits, size) => {
    const png = await subject.bytes(subject.graphic({ theme, greys, ...size }));
    expect(headerOf(png)).toEqual({ ...size, bits, colorType: GREY_COLOR_TYPE, interlace: 0 });
    expect(png.includes('tRNS')).toBe(false);
    expect(png.length).toBeLessThan(MOST_BYTES);

    const values = await valuesOf(png);
    expect(shareOf(values, 255)).toBeGreaterThan(0.4);
    expect(shareOf(values, 0)).toBeGreaterThan(0.005);
  });

  it.runIf(subject.isChart).each(['light', 'dark'])('has only solid text when %s', (scheme) => {
    const { lines } = sheetOf(subject.graphic({ greys: 2, scheme, ...PANEL })).chartText;
    const pairs = lines.flatMap(({ spans, halo }) => spans.map(({ color }) => `${color} ${halo}`));
    expect(pairs.length).toBeGreaterThan(0);
    for (const pair of pairs) expect(['#000000 #ffffff', '#ffffff #000000']).toContain(pair);
  });
});

describe('a card on e-ink', () => {
  it.each([
    [2, 1],
    [4, 2],
    [16, 4],
    [256, 8],
  ])('in %i greys has %i bits, at a width that fills no whole byte', async (greys, bits) => {
    const png = await drawCard({ greys, width: 203, height: 120 });
    expect(headerOf(png)).toMatchObject({ width: 203, bits });
    const used = new Set(await valuesOf(png)).size;
    expect(used).toBeLessThanOrEqual(greys);
    expect(used).toBeGreaterThan(greys / 2);
  });

  it('outlines the sun and the moon on a sky that is mostly paper', async () => {
    for (const night of [false, true]) {
      const png = await drawCard({ greys: 2, night, city: '', temperature: '', description: '' });
      const emblem = await valuesOf(png, { left: 260, top: 10, width: 120, height: 110 });
      expect(shareOf(emblem, 0)).toBeGreaterThan(0.03);
      expect(shareOf(await valuesOf(png), 255)).toBeGreaterThan(0.75);
    }
  });

  it.each([
    [undefined, 255],
    ['auto', 255],
    ['dark', 0],
  ])('has a print’s margin bare when the scheme is %s', async (scheme, paper) => {
    const png = await drawCard({ greys: 4, theme: 'sea_lithograph', scheme });
    expect(shareOf(await valuesOf(png, { left: 0, top: 0, width: 400, height: 3 }), paper)).toBe(1);
  });

  it.each([
    [16, 16],
    [2048, 16],
    [16, 2048],
  ])('is drawn at %i × %i', async (width, height) => {
    const png = await drawCard({ greys: 2, theme: 'sea_lithograph', width, height });
    expect(headerOf(png)).toMatchObject({ width, height });
  });
});
