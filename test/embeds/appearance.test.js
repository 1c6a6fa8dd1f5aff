// `scheme`, `background` and `corners` in images. appearance.slow.test.js has them in a browser.
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, test } from 'vitest';
import { decodePng } from '../graphics/fixtures.js';
import { specOf } from '../support/tokens.js';
import { BODIES, PANELS, PROBES, shadeOf, SIZE } from './appearance.js';
import { liveServerForSuite } from './live-suite.js';

const server = liveServerForSuite();

describe.each(['png', 'svg'])('a %s', (format) => {
  /** The shade at each of `PROBES`. */
  async function shadesOf(body) {
    const reply = await server.render({ ...body, ...SIZE, format });
    const image = format === 'png' ? decodePng(reply.body) : rasterise(reply.text);
    const probed = Object.entries(PROBES).map(([name, at]) => [name, shadeOf(image.pixel(...at))]);
    return Object.fromEntries(probed);
  }

  test.each(PANELS)('of a $kind in $theme follows `scheme`', async ({ usual, ...body }) => {
    const edges = [];
    for (const scheme of [undefined, 'light', 'dark', 'auto']) {
      edges.push((await shadesOf({ ...body, scheme })).edge);
    }
    expect(edges).toEqual([usual, 'light', 'dark', 'light']);
  });

  describe.each(['alibrio', 'sea_lithograph'])('in %s', (theme) => {
    test.each(['visual', 'card', 'forecast'])('of a %s follows `corners`', async (kind) => {
      const areClear = [];
      for (const corners of [undefined, 'round', 'square']) {
        areClear.push((await shadesOf({ ...BODIES[kind], theme, corners })).corner === 'clear');
      }
      expect(areClear).toEqual([theme === 'alibrio', true, false]);
    });

    test('of a forecast has no panel if `background` is transparent', async () => {
      const strip = { ...BODIES.forecast, theme };
      expect((await shadesOf({ ...strip, background: 'transparent' })).edge).toBe('clear');
      expect((await shadesOf({ ...strip, background: 'solid' })).edge).not.toBe('clear');
    });
  });

  test('of an icon stays clear, whatever is asked', async () => {
    const asked = { scheme: 'dark', background: 'solid', corners: 'square' };
    expect(await shadesOf({ ...BODIES.icon, ...asked })).toEqual({
      corner: 'clear',
      edge: 'clear',
    });
  });
});

function rasterise(svg) {
  const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return { pixel: (x, y) => [...pixels.subarray((y * width + x) * 4).subarray(0, 4)] };
}

test.each(['visual', 'card'])('`scheme` leaves the sky of a %s as it is', async (kind) => {
  const png = async (scheme) =>
    (await server.render({ ...BODIES[kind], ...SIZE, format: 'png', scheme })).body;
  expect((await png('light')).equals(await png('dark'))).toBe(true);
});

test.each(['visual', 'card'])(
  'a %s ignores a transparent background, and says so',
  async (kind) => {
    const reply = await server.mint({ ...BODIES[kind], background: 'transparent' });
    expect(reply.json.warnings).toMatchObject([{ code: 'ignored_field', field: 'background' }]);
    expect(specOf(reply)).not.toHaveProperty('background');
  },
);
