import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CODES } from '../../src/conditions/codes.ts';
import { MOON_PHASES } from '../../src/core/scenery.ts';
import { sampleGraphic } from '../../src/kinds/graphic.ts';
import { createGraphics } from '../../src/kinds/graphics.ts';
import { card, forecast, graphicsForSuite, LIVE, THEMES } from '../graphics/fixtures.js';

const graphics = graphicsForSuite();
const WIDTHS = [16, 48, 97, 160, 333];
const EVERY_PICTURE = CODES.flatMap((code) => [false, true].map((night) => ({ code, night })));

/** Gives the picture on which resvg ended its process, if it did. */
function firstAbort(pictures) {
  const { status, stdout } = spawnSync(process.execPath, ['test/art/rasterise-all.js'], {
    input: JSON.stringify(pictures),
    encoding: 'utf8',
  });
  const tried = stdout.trim().split('\n');
  if (status !== 0) return tried.at(-1);
  expect(tried).toHaveLength(pictures.length);
  return undefined;
}

describe.each(THEMES)('resvg rasterises every SVG of %s', (theme) => {
  async function served(graphic, index) {
    const svg = await graphics.text({ ...graphic, theme, format: 'svg' });
    return { name: JSON.stringify(graphic), svg, width: WIDTHS[index % WIDTHS.length] };
  }

  it.each(['scene', 'icon'])('that is exported (%s)', (drawing) => {
    const files = EVERY_PICTURE.map(({ code, night }) => {
      const name = `pregenerated/${theme}/${drawing}/${code}-${night ? 'night' : 'day'}.svg`;
      return { name, svg: readFileSync(name, 'utf8'), width: 160 };
    });
    expect(firstAbort(files)).toBeUndefined();
  });

  it('that is served as a card, in any shape', async () => {
    const shapes = [{}, { width: 300, height: 300 }, { width: 1200, height: 300 }];
    const cards = EVERY_PICTURE.map((picture, index) =>
      card({ ...LIVE, ...picture, ...shapes[index % shapes.length], city: 'Oslo' }),
    );
    expect(firstAbort(await Promise.all(cards.map(served)))).toBeUndefined();
  });

  it('that is served in another season, under a true moon', async () => {
    const seasons = ['autumn', 'winter', 'snowless-winter'];
    const scenes = EVERY_PICTURE.map((picture, index) => {
      const moon = { phase: picture.code % MOON_PHASES, southern: picture.code % 3 === 0 };
      return card({ ...picture, kind: 'visual', season: seasons[index % seasons.length], moon });
    });
    expect(firstAbort(await Promise.all(scenes.map(served)))).toBeUndefined();
  });

  it('that is served as a board, whose scene is clipped in a PNG too', async () => {
    const boards = createGraphics({ log: { ...console, debug() {} } });
    onTestFinished(boards.close);
    const shapes = [
      {},
      { width: 360, height: 480 },
      { width: 320, height: 180 },
      { width: 1200, height: 400 },
    ];
    const drawing = CODES.map(async (code) => {
      const shape = shapes[code % shapes.length];
      const graphic = sampleGraphic({ ...card({ theme, format: 'svg', ...shape }), kind: 'board' });
      graphic.model.moment = { code, night: code % 3 === 0 };
      const svg = (await boards.generate(graphic, false)).body.toString();
      return {
        name: `board ${code}`,
        svg,
        width: code % 5 ? WIDTHS[code % 5] : (shape.width ?? 800),
      };
    });
    expect(firstAbort(await Promise.all(drawing))).toBeUndefined();
  });

  it('that is served as a forecast', async () => {
    const { daily: days } = forecast(5);
    const strips = CODES.filter((code) => code % days.length === 0).map((first) =>
      forecast(5, { daily: days.map((day, index) => ({ ...day, code: first + index })) }),
    );
    expect(firstAbort(await Promise.all(strips.map(served)))).toBeUndefined();
  });
});

it('sees resvg abort on a layer inside a clipped scene', () => {
  const wide = '<rect x="-9000" width="18000" height="99"/>';
  const layer =
    '<g opacity=".5"><rect x="50" width="9" height="9"/><rect x="55" width="9" height="9"/></g>';
  const scene = `<svg x="5" width="90" height="90">${wide}${layer}</svg>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">${scene}</svg>`;
  expect(firstAbort([{ name: 'nested', svg, width: 100 }])).toBe('nested at 100 px');
});
