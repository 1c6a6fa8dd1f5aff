import { beforeAll, describe, expect, it } from 'vitest';
import {
  EVERY_THEME,
  NEAR_BLACK,
  WHITE,
  differingPixels,
  iconsOf,
  pixelsOf,
  scenesOf,
} from './pictures.js';

/**
 * The least share of pixels that must differ visibly. `anyTwo` is about the area of one raindrop in
 * the emblem: the smallest difference that the grammar makes.
 */
const SCENE = { width: 160, height: 100, anyTwo: 0.004, atAGlance: 0.03 };
const ICON = { width: 32, height: 32, anyTwo: 0.02, atAGlance: 0.045 };

/** Rain, freezing rain and sleet; light, moderate and heavy snow. */
const TRIOS = [
  [61, 66, 68],
  [71, 73, 75],
];

function rasterised(artworks, { width, height }, background) {
  return artworks.map((artwork) => ({
    ...artwork,
    pixels: pixelsOf(artwork, width, height, background),
  }));
}

/** The pairs that differ in less than `share` of their pixels. */
function lookalikes(pictures, share) {
  const enough = (pictures[0].pixels.length / 4) * share;
  return pictures.flatMap((first, index) =>
    pictures
      .slice(index + 1)
      .filter((second) => differingPixels(first.pixels, second.pixels, { enough }) < enough)
      .map((second) => `${first.name} and ${second.name}`),
  );
}

const among = (pictures, codes) => pictures.filter(({ code }) => codes.includes(code));

describe.each(EVERY_THEME)('%s', (_, theme) => {
  describe('scenes', () => {
    let scenes;
    beforeAll(() => {
      scenes = rasterised(scenesOf(theme), SCENE);
    });

    it('are 200, and no two are alike', () => {
      expect(scenes).toHaveLength(200);
      expect(lookalikes(scenes, SCENE.anyTwo)).toEqual([]);
    });

    it.each(TRIOS)('of %i, %i and %i differ at a glance', (...codes) => {
      expect(lookalikes(among(scenes, codes), SCENE.atAGlance)).toEqual([]);
    });
  });

  describe.each([
    ['day', WHITE],
    ['day', NEAR_BLACK],
    ['night', WHITE],
    ['night', NEAR_BLACK],
  ])('icons by %s on %s, at 32 px', (time, background) => {
    let icons;
    beforeAll(() => {
      const chosen = iconsOf(theme).filter(({ night }) => night === (time === 'night'));
      icons = rasterised(chosen, ICON, background);
    });

    it('are 100, and no two are alike', () => {
      expect(icons).toHaveLength(100);
      expect(lookalikes(icons, ICON.anyTwo)).toEqual([]);
    });

    it.each(TRIOS)('of %i, %i and %i differ at a glance', (...codes) => {
      expect(lookalikes(among(icons, codes), ICON.atAGlance)).toEqual([]);
    });
  });
});
