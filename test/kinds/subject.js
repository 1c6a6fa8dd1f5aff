// A kind under test: its samples as graphics, and what each format makes of them.
import { afterAll } from 'vitest';
import { readMintRequest } from '../../src/embeds/request/read.ts';
import { chartContentOf, scopeOf } from '../../src/graphics/content.ts';
import { createLibrary } from '../../src/graphics/files/library.ts';
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { composeChart } from '../../src/graphics/image/chart.ts';
import { composePicture } from '../../src/graphics/image/picture.ts';
import { contentOf } from '../../src/kinds/content.ts';
import { sampleGraphic, unavailableGraphic } from '../../src/kinds/graphic.ts';
import { createGraphics } from '../../src/kinds/graphics.ts';
import { TRANSLATIONS } from '../../src/languages/index.ts';
import { createLocales } from '../../src/languages/locale.ts';

const library = createLibrary(openPregenerated());

export const localeOf = createLocales();
export const THEMES = library.themes;
export const LANGS = Object.keys(TRANSLATIONS);
export const CREDIT = { text: 'Open-Meteo.com', url: 'https://open-meteo.com/' };

/** The empty one is the kind's usual size. */
export const SIZES = [
  {},
  { width: 160, height: 100 },
  { width: 320, height: 180 },
  { width: 400, height: 400 },
  { width: 1200, height: 400 },
];

const LOCATED = { lat: 50.09, lon: 14.42 };
const UPDATED_AT = Date.parse('2026-04-13T09:00Z');

/** Every way to take one value from each list: `{ theme: THEMES, lang: LANGS }`. */
export function combinations(lists) {
  return Object.entries(lists).reduce(
    (partial, [name, values]) =>
      partial.flatMap((choice) =>
        values.map((value) => ({ ...choice, ...(name === 'size' ? value : { [name]: value }) })),
      ),
    [{}],
  );
}

/** Says where a fault was found, as fields that draw it again. */
export function where(choice) {
  return JSON.stringify(choice);
}

export function graphicsForSuite() {
  const graphics = createGraphics({ log: { ...console, debug() {} } });
  afterAll(graphics.close);
  return graphics;
}

/** Runs `work` while a kind has other parts than its own. */
export async function withParts(kind, parts, work) {
  const own = { ...kind };
  Object.assign(kind, parts);
  try {
    return await work();
  } finally {
    for (const name of Object.keys(parts)) Reflect.deleteProperty(kind, name);
    Object.assign(kind, own);
  }
}

/** What the renderer is handed: `chart` for a kind that is drawn, and else `picture`. */
export function contentFor(graphic, locale = localeOf(graphic.spec)) {
  const [common, shown] = contentOf(graphic, locale);
  const { theme } = graphic.spec;
  const look = library.look(theme);
  if (!('drawing' in shown)) return chartContentOf(common, shown, library);
  return { common, look, picture: shown, part: library.part({ ...shown, theme }) };
}

/** What the rasteriser is handed for an SVG or a PNG. */
export function sheetOf(graphic) {
  const content = contentFor(graphic);
  if (content.picture) return composePicture(content).sheet;
  return composeChart(content, library, scopeOf(content.common)).sheet;
}

/** The rasteriser takes most of the time, so SVG and PNG are finished only in `imageThemes`. */
export function createSubject(kind, graphics, imageThemes = THEMES.slice(0, 1)) {
  function specOf(fields) {
    const body = { ...kind.sample.body, kind: kind.name, ...fields };
    const { draft } = readMintRequest(body, graphics);
    const isNamed = typeof draft.place === 'string';
    return isNamed ? { ...draft, place: { ...LOCATED, name: draft.place } } : draft;
  }

  const bytes = async (graphic, gzip = false) => (await graphics.generate(graphic, gzip)).body;
  const text = async (graphic) => (await bytes(graphic)).toString();

  return {
    kind,
    graphics,
    imageThemes,
    isChart: 'draw' in kind,
    samples: Object.keys(kind.sample.models),
    /** The model `sample`, as if it were live weather. The other fields are those of a mint. */
    graphic: ({ sample, ...fields } = {}) => ({
      ...sampleGraphic(specOf(fields), sample),
      status: 'ok',
      credits: [CREDIT],
      updatedAt: UPDATED_AT,
    }),
    notice: (fields) => unavailableGraphic(specOf(fields)),
    bytes,
    text,
    /** The graphic in each format that is markup. */
    markup: async (graphic) => ({
      html: await text(graphic),
      fragment: graphics.fragment(graphic),
      ...(imageThemes.includes(graphic.spec.theme) && {
        svg: await text(inFormat(graphic, 'svg')),
      }),
    }),
  };
}

export function inFormat(graphic, format) {
  return { ...graphic, spec: { ...graphic.spec, format } };
}
