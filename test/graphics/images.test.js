import { describe, expect, it } from 'vitest';
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { differingPixels } from '../art/pictures.js';
import { boundsOf, card, changedPixels, forecast, graphicsForSuite, LIVE } from './fixtures.js';
import { LONG_CITY, notice, rgbaOf, THEMES } from './fixtures.js';
import { WORDS_BY_SCRIPT } from './scripts.js';

const graphics = graphicsForSuite();
const looks = JSON.parse(openPregenerated().read('themes.json'));

/** The pixels that labels add to a bare card. */
async function inkOf(labels, fields = {}) {
  const bare = card({ description: '', code: 0, ...fields });
  return changedPixels(await graphics.image(bare), await graphics.image({ ...bare, ...labels }));
}

describe('sizes', () => {
  it.each([
    ['card', {}, [480, 300]],
    ['card', { width: 960 }, [960, 600]],
    ['visual', { height: 100 }, [160, 100]],
    ['card', { width: 1200, height: 630 }, [1200, 630]],
    ['card', { width: 16 }, [16, 16]],
    ['icon', {}, [128, 128]],
    ['icon', { height: 32 }, [32, 32]],
  ])('a %s with %j is %j', async (kind, fields, [width, height]) => {
    expect(await graphics.image(card({ kind, ...fields }))).toMatchObject({ width, height });
    const svg = await graphics.text(card({ kind, format: 'svg', ...fields }));
    expect(svg).toContain(`width="${width}" height="${height}" viewBox`);
  });

  it.each(THEMES)('%s draws every kind in the oddest shapes', async (theme) => {
    const labels = { ...LIVE, theme, city: LONG_CITY, temperature: -40 };
    const kinds = [
      card(labels),
      card({ ...labels, kind: 'icon' }),
      forecast(16, labels),
      notice({ theme }),
    ];
    for (const [width, height] of [
      [16, 16],
      [2048, 16],
      [16, 2048],
      [73, 37],
      [121, 51],
    ]) {
      for (const graphic of kinds) {
        const image = await graphics.image({ ...graphic, width, height });
        expect(image).toMatchObject({ width, height });
        expect(image.lines.some((byte) => byte > 0)).toBe(true);
      }
    }
  });

  it('a tiny card drops its labels', async () => {
    expect(await inkOf({ city: 'Brno', temperature: 3 }, { width: 48, height: 30 })).toEqual([]);
  });
});

describe('a PNG', () => {
  it('is clear outside a card’s corners and round an icon', async () => {
    const rounded = await graphics.image(card());
    expect([rounded.pixel(0, 0)[3], rounded.pixel(479, 299)[3], rounded.pixel(30, 0)[3]]).toEqual([
      0, 0, 255,
    ]);
    expect((await graphics.image(card({ kind: 'icon' }))).pixel(0, 0)[3]).toBe(0);
  });

  it('keeps nothing of the card drawn before it on the same ground', async () => {
    const first = await graphics.image(card({ code: 7, city: 'Oslo' }));
    await graphics.image(card({ code: 7, city: 'Wwwwwwwwww', temperature: 30 }));
    expect(changedPixels(first, await graphics.image(card({ code: 7, city: 'Oslo' })))).toEqual([]);
  });

  const wordy = { city: LONG_CITY, temperature: -40, description: 'Rain, then hail. '.repeat(11) };
  const SIZES = [
    [160, 160],
    [320, 200],
    [480, 300],
    [900, 300],
    [160, 54],
  ];

  it.each(SIZES)(
    'of %i by %i has its labels clear of the edge of their zone',
    async (width, height) => {
      const { zone } = looks.alibrio.layout;
      for (const lang of ['en', 'ar']) {
        const ink = boundsOf(
          await inkOf({ ...wordy, details: LIVE.details }, { width, height, lang }),
        );
        expect(ink.right).toBeLessThan(width * zone.width);
        expect(ink.bottom).toBeLessThan(Math.floor(height * zone.height) - 1);
      }
    },
  );

  it.each(SIZES)('of %i by %i has its caption within the paper', async (width, height) => {
    const image = await graphics.image(
      card({ ...wordy, ...LIVE, theme: 'sea_lithograph', width, height }),
    );
    const paper = image.packed(0, height - 1);
    const edge = [
      ...Array.from({ length: width }, (_, x) => image.packed(x, height - 1)),
      ...Array.from({ length: 12 }, (_, y) =>
        [0, width - 1].map((x) => image.packed(x, height - 1 - y)),
      ).flat(),
    ];
    expect(new Set(edge)).toEqual(new Set([paper]));
  });
});

describe('scripts', () => {
  const WORDS = [
    'Plzeň',
    'Nội',
    'Αθήνα',
    'Київ',
    'القاهرة',
    'ירושלים',
    'दिल्ली',
    'กรุงเทพ',
    '台北',
    '涠洲',
    'とうきょう',
    '서울',
    '🌧☃',
  ];

  it.each(['alibrio', 'shore_lithograph'])(
    '%s gives each letter a shape of its own',
    async (theme) => {
      const letters = new Set(WORDS.join('').match(/[\p{Ll}\p{Lo}\p{So}]/gu));
      const outlines = new Set();
      for (const description of [...letters, 'ᚠ']) {
        const svg = await graphics.text(card({ theme, format: 'svg', description }));
        outlines.add(svg.slice(svg.lastIndexOf('<svg ')));
      }
      // The rune shows what a letter without a font looks like.
      expect(outlines.size).toBe(letters.size + 1);
    },
  );

  it('knows which letters no font has', () => {
    expect(graphics.missingCharacters(`${WORDS.join(' ')} 👩‍👩‍👧 ☀️ \u200f`)).toEqual([]);
    expect(graphics.missingCharacters('ᚠ Oslo ᚠአ')).toEqual(['ᚠ', 'አ']);
    expect(graphics.missingCharacters(Object.values(WORDS_BY_SCRIPT).join())).toEqual([]);
  });

  it('joins Arabic letters', async () => {
    const columns = new Set((await inkOf({ city: 'سلسل' })).map(([x]) => x));
    expect(Math.max(...columns) - Math.min(...columns) + 1).toBe(columns.size);
  });

  it.each([
    ['ح', 'خ'],
    ['ٮ', 'ت'],
    ['س', 'ش'],
  ])('puts the dots that make %s into %s above it', async (plain, dotted) => {
    const [without, withDots] = [
      boundsOf(await inkOf({ temperature: plain })),
      boundsOf(await inkOf({ temperature: dotted })),
    ];
    expect(withDots.bottom).toBe(without.bottom);
    expect(without.top - withDots.top).toBeGreaterThan(plain === 'ٮ' ? 1 : 6);
  });

  it('leaves a pair of brackets as it is when a number follows', async () => {
    const bracketed = boundsOf(await inkOf({ city: 'Haifa (חיפה)' }));
    const number = boundsOf(await inkOf({ city: 'Haifa (חיפה) 2' }, { city: 'Haifa (חיפה)' }));
    expect(number.left).toBeGreaterThan(bracketed.right);
  });

  it('starts Hebrew at the right', async () => {
    // The tall lamed comes first, before low letters.
    const ink = await inkOf({ city: 'לםםםם' });
    const { left, right, top } = boundsOf(ink);
    expect(boundsOf(ink.filter(([, y]) => y === top)).left).toBeGreaterThan((left + right) / 2);
  });

  it.each(['he', 'ar'])('keeps the order of −3 °C in %s', async (lang) => {
    const pixels = async (fields) =>
      rgbaOf(await graphics.image(card({ description: '', ...fields })));
    const inEnglish = await pixels({ temperature: -3 });
    // Set from the right, the label lies a fraction of a pixel aside, which shades its edges.
    const moved = async (fields) => differingPixels(await pixels(fields), inEnglish, { step: 96 });
    expect(await moved({ temperature: -3, lang })).toBe(0);
    expect(await moved({ temperature: 'C° 3−' })).toBeGreaterThan(500);
  });

  it.each(['۱۱', '١١'])('puts the degree sign right of %s, and the minus left', async (digits) => {
    const ink = await inkOf({ temperature: `−${digits}°` }, { lang: 'fa' });
    const { left, right } = boundsOf(ink);
    const bottomAt = (column) => boundsOf(ink.filter(([x]) => x === column)).bottom;
    const minus = boundsOf(ink.filter(([x]) => x <= left + 6));
    expect(minus.bottom - minus.top).toBeLessThan(6);
    expect(bottomAt(right)).toBeLessThan(bottomAt(left));
  });

  it('draws an ideograph as its language does', async () => {
    expect(await inkOf({ city: '骨' }, { lang: 'ja' })).not.toEqual(
      await inkOf({ city: '骨' }, { lang: 'zh' }),
    );
  });
});

describe('an SVG', () => {
  it('has an accessible name, a strict policy, and motion unless it is told not to', async () => {
    const graphic = card({ format: 'svg', city: 'Brno', temperature: 9 });
    const moving = await graphics.generate(graphic, false);
    expect(moving.body.toString()).toMatch(/role="img" aria-label="Brno, 9 °C, Rain".*@keyframes/);
    expect(moving.policy).toMatch(/^default-src 'none'; style-src 'sha256-[\w+/=]+'$/);
    expect(await graphics.text({ ...graphic, motion: false })).not.toContain('<style');
  });

  it('shares no id with another, even of the same weather', async () => {
    const all = THEMES.flatMap((theme) => [
      card({ theme, city: 'Brno', ...LIVE }),
      card({ theme, city: 'Graz' }),
      forecast(16, { theme }),
      notice({ theme }),
    ]);
    const svgs = await Promise.all(
      all.map((graphic) => graphics.text({ ...graphic, format: 'svg' })),
    );
    for (const page of [svgs.join(''), all.map(graphics.fragment).join('')]) {
      const ids = page.match(/ id="[^"]*"/g);
      expect(new Set(ids).size).toBe(ids.length);
    }
  });
});
