import { beforeAll, describe, expect, it } from 'vitest';
import { ICON, ICON_SETTINGS, SCENE, findLookalikes, rasteriseAll } from './lookalikes.js';
import { EVERY_THEME, iconsOf, scenesOf } from './pictures.js';

describe.each(EVERY_THEME)('%s', (_, theme) => {
  describe('scenes', () => {
    let scenes;
    beforeAll(() => {
      scenes = rasteriseAll(scenesOf(theme), SCENE);
    });

    it('are 200, and no two are alike', () => {
      expect(scenes).toHaveLength(200);
      expect(findLookalikes(scenes, SCENE.anyTwo)).toEqual([]);
    });
  });

  describe.each(ICON_SETTINGS)('icons by %s on %s, at 32 px', (time, background) => {
    let icons;
    beforeAll(() => {
      const chosen = iconsOf(theme).filter(({ night }) => night === (time === 'night'));
      icons = rasteriseAll(chosen, ICON, background);
    });

    it('are 100, and no two are alike', () => {
      expect(icons).toHaveLength(100);
      expect(findLookalikes(icons, ICON.anyTwo)).toEqual([]);
    });
  });
});
