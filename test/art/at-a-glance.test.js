import { describe, expect, it } from 'vitest';
import { ICON, ICON_SETTINGS, SCENE, TRIOS, findLookalikes, rasteriseAll } from './lookalikes.js';
import { EVERY_THEME, iconsOf, scenesOf } from './pictures.js';

describe.each(EVERY_THEME)('%s', (_, theme) => {
  it.each(TRIOS)('scenes of %i, %i and %i differ at a glance', (...codes) => {
    const scenes = rasteriseAll(scenesOf(theme, codes), SCENE);
    expect(scenes).toHaveLength(6);
    expect(findLookalikes(scenes, SCENE.atAGlance)).toEqual([]);
  });

  describe.each(ICON_SETTINGS)('icons by %s on %s, at 32 px', (time, background) => {
    it.each(TRIOS)('of %i, %i and %i differ at a glance', (...codes) => {
      const chosen = iconsOf(theme, codes).filter(({ night }) => night === (time === 'night'));
      expect(chosen).toHaveLength(3);
      expect(findLookalikes(rasteriseAll(chosen, ICON, background), ICON.atAGlance)).toEqual([]);
    });
  });
});
