import { describe, expect, it } from 'vitest';
import { ICON, ICON_SETTINGS, SCENE, TRIOS, findLookalikes, rasteriseAll } from './lookalikes.js';
import { EVERY_THEME, iconsOf, scenesOf } from './pictures.js';

/** Codes whose icons are easily taken for each other. */
const CONFUSABLE = [
  [14, 16],
  [50, 52, 54],
  [10, 28],
  [7, 31],
  [21, 25],
];
const PLAINLY_DIFFERENT = 0.15;

describe.each(EVERY_THEME)('%s', (_, theme) => {
  it.each(TRIOS)('scenes of %i, %i and %i differ at a glance', (...codes) => {
    const scenes = rasteriseAll(scenesOf(theme, codes), SCENE);
    expect(scenes).toHaveLength(6);
    expect(findLookalikes(scenes, SCENE.atAGlance)).toEqual([]);
  });

  describe.each(ICON_SETTINGS)('icons by %s on %s, at 32 px', (time, background) => {
    it('that are easily confused differ plainly', () => {
      const lookalikes = CONFUSABLE.flatMap((codes) => {
        const icons = iconsOf(theme, codes).filter(({ night }) => night === (time === 'night'));
        return findLookalikes(rasteriseAll(icons, ICON, background), PLAINLY_DIFFERENT);
      });
      expect(lookalikes).toEqual([]);
    });

    it.each(TRIOS)('of %i, %i and %i differ at a glance', (...codes) => {
      const chosen = iconsOf(theme, codes).filter(({ night }) => night === (time === 'night'));
      expect(chosen).toHaveLength(3);
      expect(findLookalikes(rasteriseAll(chosen, ICON, background), ICON.atAGlance)).toEqual([]);
    });
  });
});
