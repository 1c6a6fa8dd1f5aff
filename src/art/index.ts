import { traitsOf } from '../conditions/codes.ts';
import type { Artwork, SceneArtwork } from '../core/look.ts';
import type { Surroundings } from '../core/scenery.ts';
import { finish } from './finish.ts';
import { layersFor } from './layers.ts';
import type { Theme } from './theme.ts';
import { alibrio } from './themes/alibrio/index.ts';
import { seaLithograph } from './themes/sea_lithograph/index.ts';
import { shoreLithograph } from './themes/shore_lithograph/index.ts';

/** Every theme, by its name in the API. The first is the default. */
export const THEMES: Readonly<Record<string, Theme>> = {
  alibrio,
  shore_lithograph: shoreLithograph,
  sea_lithograph: seaLithograph,
};

export function drawScene(
  theme: Theme,
  code: number,
  night: boolean,
  surroundings: Surroundings = {},
): SceneArtwork {
  const scene = theme.scene({ ...traitsOf(code), night, layers: layersFor(theme, surroundings) });
  return { ...finish(scene), inks: scene.inks };
}

export function drawIcon(
  theme: Theme,
  code: number,
  night: boolean,
  surroundings: Surroundings = {},
): Artwork {
  return finish(theme.icon({ ...traitsOf(code), night, layers: layersFor(theme, surroundings) }));
}
