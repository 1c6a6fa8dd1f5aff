import { beforeAll, describe, expect, it } from 'vitest';
import { DEFAULT_SCENERY, sceneryName } from '../../src/core/scenery.ts';
import { SCENE, TRIOS, findLookalikes, rasteriseAll } from './lookalikes.js';
import { EVERY_THEME, channelsOf, contrast, scenesOf } from './pictures.js';

const EVERY_SCENERY = EVERY_THEME.flatMap(([name, theme]) =>
  (theme.sceneries ?? []).map((scenery) => [name, sceneryName(scenery), theme, scenery]),
);

/** The narrowest banner, in which the labels come nearest to the emblem. */
const BANNER = { width: 156, height: 48 };

/** The colours of the part of a picture where labels may lie. */
function colorsIn({ pixels }, size, zone) {
  const colors = [];
  for (let y = 0; y < Math.floor(size.height * zone.height); y += 1) {
    for (let x = 0; x < Math.floor(size.width * zone.width); x += 1) {
      const at = (y * size.width + x) * 4;
      colors.push([pixels[at], pixels[at + 1], pixels[at + 2]]);
    }
  }
  return colors;
}

function findWeak(scenes, size, zone) {
  const isWeak = (scene) => {
    const inks = [...new Set(Object.values(scene.inks))].map(channelsOf);
    const colors = new Map(colorsIn(scene, size, zone).map((color) => [String(color), color]));
    return [...colors.values()].some((color) => inks.some((ink) => contrast(color, ink) < 4.5));
  };
  return scenes.filter(isWeak).map(({ name }) => name);
}

describe.each(EVERY_SCENERY)('%s, %s', (_, __, theme, scenery) => {
  const { layout } = theme.look;
  let scenes;
  beforeAll(() => {
    scenes = rasteriseAll(scenesOf(theme, undefined, scenery), SCENE);
  });

  it('has 200 scenes, and no two are alike', () => {
    expect(scenes).toHaveLength(200);
    expect(findLookalikes(scenes, SCENE.anyTwo)).toEqual([]);
  });

  it.each(TRIOS)('tells %i, %i and %i apart at a glance', (...codes) => {
    const trio = scenes.filter(({ code }) => codes.includes(code));
    expect(findLookalikes(trio, SCENE.atAGlance)).toEqual([]);
  });

  it('leaves no gap', () => {
    const hasGap = ({ pixels }) => pixels.some((byte, at) => at % 4 === 3 && byte < 250);
    expect(scenes.filter(hasGap).map(({ name }) => name)).toEqual([]);
  });

  if (layout.labels === 'overlay') {
    it('has 4.5:1 behind the labels', () => {
      expect(findWeak(scenes, SCENE, layout.zone)).toEqual([]);
    });
  }
});

describe.each(EVERY_THEME.filter(([, { look }]) => look.layout.labels === 'overlay'))(
  '%s',
  (_, theme) => {
    it.each([DEFAULT_SCENERY, ...theme.sceneries.filter(({ season }) => season === 'summer')])(
      'has 4.5:1 behind the labels of a banner, in %j',
      (scenery) => {
        const banners = rasteriseAll(scenesOf(theme, undefined, scenery), BANNER);
        expect(findWeak(banners, BANNER, theme.look.layout.bannerZone)).toEqual([]);
      },
    );

    it('has daylight behind the labels of every scene by day', () => {
      const days = rasteriseAll(
        scenesOf(theme).filter(({ night }) => !night),
        SCENE,
      );
      const brightnessOf = (scene) => {
        const colors = colorsIn(scene, SCENE, theme.look.layout.zone);
        const greys = colors.map(
          ([red, green, blue]) => 0.299 * red + 0.587 * green + 0.114 * blue,
        );
        return greys.reduce((sum, grey) => sum + grey) / greys.length;
      };
      expect(Math.min(...days.map(brightnessOf))).toBeGreaterThanOrEqual(120);
    });
  },
);
