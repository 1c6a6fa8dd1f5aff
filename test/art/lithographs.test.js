// The lithographs' seasons and moons, as the server joins them from their layers.
import { describe, expect, it } from 'vitest';
import { drawIcon, drawScene, THEMES } from '../../src/art/index.ts';
import { createLibrary } from '../../src/graphics/files/library.ts';
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { artworkOf } from '../../src/graphics/files/part.ts';
import { ICON, SCENE } from './lookalikes.js';
import { differingPixels, iconsOf, pixelsOf, scenesOf, WHITE } from './pictures.js';

const library = createLibrary(openPregenerated());
const CLEAR = 0;

function pixelsAs(theme, drawing, markup) {
  const [usual] = (drawing === 'icon' ? iconsOf : scenesOf)(THEMES[theme], [CLEAR]);
  const { width, height } = drawing === 'icon' ? ICON : SCENE;
  return pixelsOf({ ...usual, markup }, width, height, WHITE);
}

function joined(theme, drawing, fields) {
  const part = library.part({ theme, drawing, code: CLEAR, night: true, ...fields });
  return pixelsAs(theme, drawing, artworkOf(part).markup);
}

function differingShare(first, second) {
  return differingPixels(first, second, {}) / (first.length / 4);
}

describe.each([
  ['shore_lithograph', ['autumn', 'snowless-winter', 'winter']],
  ['sea_lithograph', ['winter']],
])('%s', (theme, seasons) => {
  it.each(seasons)('shows %s, whatever the landscape', (season) => {
    const day = { night: false, landscape: 'city' };
    const [summer, other] = [day, { ...day, season }].map((one) => joined(theme, 'scene', one));
    expect(differingShare(summer, other)).toBeGreaterThan(SCENE.anyTwo);
  });

  describe.each([
    ['scene', drawScene],
    ['icon', drawIcon],
  ])('%s', (drawing, draw) => {
    const at = (phase, southern = false) => joined(theme, drawing, { moon: { phase, southern } });

    it('has a moon that differs in each quarter', () => {
      const quarters = [0, 4, 8, 12].map((phase) => at(phase));
      for (const [index, quarter] of quarters.entries()) {
        expect(differingShare(quarter, quarters.at(index - 1))).toBeGreaterThan(SCENE.anyTwo);
      }
    });

    it('lights the first quarter in the south as the last in the north', () => {
      const southern = at(4, true);
      expect(differingShare(southern, at(12))).toBeLessThan(differingShare(southern, at(4)) / 2);
    });

    it.each([1, 48, 86])('of code %i is joined as it is drawn', (code) => {
      const surroundings = { season: 'winter', moon: { phase: 5, southern: true } };
      const { markup } = draw(THEMES[theme], code, true, surroundings);
      const fromLayers = joined(theme, drawing, { code, ...surroundings });
      expect(Buffer.compare(fromLayers, pixelsAs(theme, drawing, markup))).toBe(0);
    });
  });
});
