import { gunzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CODES } from '../../src/graphics/files/paths.ts';
import { card, contentsOf, forecast, graphicsForSuite, LIVE, LONG_CITY } from './fixtures.js';
import { THEMES } from './fixtures.js';

const graphics = graphicsForSuite();
const labelOf = async (tag, fields) => contentsOf(await graphics.text(card(fields)), tag)[0];

const SIGNS = [
  '<',
  '>',
  '&',
  '"',
  "'",
  '</title>',
  '</style>',
  '<script>',
  ']]>',
  '<!--',
  '&lt;',
  '$&',
];
const hostileText = fc
  .array(fc.oneof(fc.constantFrom(...SIGNS), fc.string({ unit: 'binary', maxLength: 4 })), {
    maxLength: 8,
  })
  .map((pieces) => `a${pieces.join('')}`);

describe('temperatures', () => {
  it.each([
    [0, {}, '0 °C'],
    [-0, {}, '0 °C'],
    [-0.4, {}, '0 °C'],
    [-0.5, {}, '−1 °C'],
    [0.5, {}, '1 °C'],
    [-40, { units: 'us' }, '−40 °F'],
    [21.6, { units: 'uk' }, '22 °C'],
    [-3, { lang: 'he' }, '−3 °C'],
    [-3, { lang: 'fa' }, '<bdi>−۳ °C</bdi>'],
    [-0.2, { lang: 'ar-EG' }, '<bdi>٠ °C</bdi>'],
    ['-0.4 degrees', {}, '-0.4 degrees'],
  ])('shows %j with %j as %s', async (temperature, fields, shown) => {
    expect(await labelOf('wg-temp', { temperature, ...fields })).toBe(shown);
  });
});

describe('a card', () => {
  it('names the condition in its language unless it has a description', async () => {
    expect(await labelOf('wg-desc', { lang: 'de' })).toBe('Regen');
    expect(await labelOf('wg-desc', { description: 'Wet' })).toBe('Wet');
    expect(await labelOf('wg-desc', { description: '' })).toBeUndefined();
    expect(await labelOf('title', { description: '', city: 'Brno' })).toBe('Brno, Rain');
  });

  it.each([
    ['metric', { high: 12.4, low: -0.2, wind: 14 }, ['↑ 12°', '↓ 0°', '14 km/h']],
    ['us', { high: 21.1, low: -19.4, wind: 0 }, ['↑ 70°', '↓ −3°', '0 mph']],
    ['si', { high: null, low: null, wind: null }, ['↑ –', '↓ –', '– m/s']],
  ])('shows live details in %s units', async (units, details, shown) => {
    expect(contentsOf(await labelOf('wg-more', { units, details }), 'bdi')).toEqual(shown);
  });

  it('links its credit to a new tab', async () => {
    const link = '<a href="https://open-meteo.com/" target="_blank">Open-Meteo.com</a>';
    for (const kind of ['card', 'visual', 'icon']) {
      expect(await labelOf('wg-note', { ...LIVE, kind })).toBe(link);
    }
  });

  it('is drawn in the default theme when its own is gone', async () => {
    expect(await graphics.text(card({ theme: 'retired' }))).toBe(await graphics.text(card()));
  });
});

describe('any label', () => {
  const tagsOf = (markup) => markup.match(/<\/?[\w!-]+|="|"|>/g).join('');
  const everywhere = (text) => {
    const labels = { city: text, temperature: text, description: text };
    const credit = { text, url: `https://example.com/${text}` };
    return [
      card({ ...labels, credit }),
      card({ ...labels, credit, theme: 'sea_lithograph' }),
      forecast(2, { ...labels, credit }),
    ];
  };

  it('leaves the structure of a page and of a fragment as it was', async () => {
    const structure = async (all) => {
      const pages = await Promise.all(all.map(graphics.text));
      return [...pages, ...all.map(graphics.fragment)].map(tagsOf);
    };
    const plainCards = everywhere('a').slice(0, -1);
    const unchanged = fc.asyncProperty(hostileText, async (text) => {
      // A strip leaves out a label that has no room, so its plain twin has letters as wide as the signs.
      const plainStrip = everywhere(text.replace(/[<>&"]/g, 'x').replaceAll("'", 'i')).at(-1);
      expect(await structure(everywhere(text))).toEqual(
        await structure([...plainCards, plainStrip]),
      );
    });
    await fc.assert(unchanged, { seed: 1, numRuns: 60 });
  });

  it('stays within the name of an SVG, in characters that XML allows', async () => {
    const contained = fc.asyncProperty(hostileText, async (city) => {
      const svg = await graphics.text(card({ format: 'svg', city }));
      const name = /aria-label="((?:[^<>&"]|&(?:amp|lt|gt|quot|#39);)*)" lang="en"/.exec(svg)[1];
      expect(contentsOf(svg, 'title')).toEqual([name]);
      expect([...svg].filter((sign) => sign < ' ' || sign === '\ufffe')).toEqual([]);
    });
    await fc.assert(contained, { seed: 2, numRuns: 40, examples: [['a\u0000\ufffe']] });
  });

  it('gives a gzipped page that holds the plain one', async () => {
    const fields = fc.record({
      theme: fc.constantFrom(...THEMES),
      kind: fc.constantFrom('card', 'visual', 'icon'),
      code: fc.nat(99),
      night: fc.boolean(),
      motion: fc.boolean(),
      city: fc.string({ unit: 'binary', maxLength: 100, size: 'max' }),
    });
    const same = fc.asyncProperty(fields, async (chosen) => {
      const { body, gzipped } = await graphics.generate(card(chosen), true);
      expect(gzipped).toBe(true);
      expect(gunzipSync(body).toString()).toBe(await graphics.text(card(chosen)));
    });
    await fc.assert(same, { seed: 3, numRuns: 200 });
  });
});

describe('weight, gzipped', () => {
  async function weights(fields) {
    const every = CODES.flatMap((code) =>
      [false, true].map((night) => card({ ...fields, code, night })),
    );
    const renditions = await Promise.all(every.map((graphic) => graphics.generate(graphic, true)));
    return renditions.map(({ body }) => body.length).sort((a, b) => a - b);
  }

  it.each([
    ['alibrio', 5_000],
    ['shore_lithograph', 13_000],
    ['sea_lithograph', 13_000],
  ])('keeps every %s card within %i bytes', async (theme, budget) => {
    const live = { ...LIVE, city: 'Frankfurt am Main', temperature: -12, stale: true };
    const wordy = {
      city: LONG_CITY,
      temperature: -40,
      description: 'Rain, then hail. '.repeat(11),
    };
    for (const fields of [live, wordy]) {
      expect((await weights({ theme, ...fields })).at(-1)).toBeLessThanOrEqual(budget);
    }
  });

  it.each(['lake', 'city'])('keeps the %s in winter within 5,000 bytes', async (landscape) => {
    const live = { ...LIVE, city: 'Frankfurt am Main', temperature: -12, stale: true };
    expect((await weights({ ...live, landscape, season: 'winter' })).at(-1)).toBeLessThanOrEqual(
      5_000,
    );
  });

  it.each([
    ['shore_lithograph', 'autumn'],
    ['shore_lithograph', 'winter'],
    ['sea_lithograph', 'winter'],
  ])('keeps %s in %s, under a true moon, within 13,000 bytes', async (theme, season) => {
    const live = { ...LIVE, city: 'Frankfurt am Main', temperature: -12, stale: true };
    const moon = { phase: 5, southern: true };
    expect((await weights({ ...live, theme, season, moon })).at(-1)).toBeLessThanOrEqual(13_000);
  });

  it.each(['html', 'svg'])(
    'keeps the median alibrio icon within 1,200 bytes as %s',
    async (format) => {
      expect((await weights({ kind: 'icon', format }))[100]).toBeLessThanOrEqual(1_200);
    },
  );
});
