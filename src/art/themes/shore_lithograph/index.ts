import { join } from '../../../core/svg.ts';
import { shapeCloud } from '../../press/cloud-shape.ts';
import type { SceneContext, SceneStyle } from '../../press/context.ts';
import { reflection } from '../../press/figures/sky.ts';
import { layer, place } from '../../press/layers.ts';
import { animate } from '../../press/motions.ts';
import type { Pigments } from '../../press/palette.ts';
import { lithograph } from '../../press/theme.ts';
import { openWater, WAVE_ROWS, waves } from '../../press/waves.ts';
import { beach, distance } from './beach.ts';
import { headland, LIGHTHOUSE_FOOT } from './headland.ts';
import { ICON_STYLE } from './icon.ts';
import { lighthouse } from './lighthouse.ts';
import { BANK, fullMoon, HEAP, moon, ruling, sun } from './sky.ts';

const PIGMENTS: Pigments = {
  paper: '#f3ead3',
  ink: '#1d2f55',
  tint: '#93b3cc',
  deep: '#35629a',
  warm: '#bc4730',
  gold: '#e8b04a',
  glow: '#efc77e',
};

/** In per cent of the plate's width. */
const WEATHER_AT = 31;
const HEADLAND_AT = 92;

function scenery(scene: SceneContext, air: string): string {
  return join(
    layer(
      50,
      'Max',
      openWater(scene),
      waves(scene, 0, 3),
      animate('swell', waves(scene, 3, WAVE_ROWS)),
    ),
    layer(WEATHER_AT, 'Max', reflection(scene)),
    air,
    layer(HEADLAND_AT, 'Max', headland(scene), place(...LIGHTHOUSE_FOOT, 1, lighthouse(scene))),
    layer(WEATHER_AT, 'Max', beach(scene)),
  );
}

const SCENE_STYLE: SceneStyle = {
  pigments: PIGMENTS,
  weatherAt: WEATHER_AT,
  inward: 1,
  clouds: { heap: shapeCloud(HEAP), bank: shapeCloud(BANK) },
  ruling,
  sun,
  moon,
  fullMoon,
  seasons: ['autumn', 'snowless-winter', 'winter'],
  distance,
  scenery,
};

/** A headland and its lighthouse, in Prussian blue, rust and ochre. */
export const shoreLithograph = lithograph(SCENE_STYLE, ICON_STYLE, {
  accent: '#a93620',
  muted: '#4d5b78',
  wet: '#24508f',
});
