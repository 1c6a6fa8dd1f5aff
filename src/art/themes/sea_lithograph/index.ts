import { group, join } from '../../../core/svg.ts';
import { shapeCloud } from '../../press/cloud-shape.ts';
import type { SceneContext, SceneStyle } from '../../press/context.ts';
import { reflection } from '../../press/figures/sky.ts';
import { layer, place } from '../../press/layers.ts';
import { animate } from '../../press/motions.ts';
import type { Pigments } from '../../press/palette.ts';
import { lithograph } from '../../press/theme.ts';
import { openWater, WAVE_ROWS, waves } from '../../press/waves.ts';
import { icebergs } from './iceberg.ts';
import { ICON_STYLE } from './icon.ts';
import { sandbank } from './sandbank.ts';
import { ship } from './ship.ts';
import { BANK, HEAP, moon, ruling, sun } from './sky.ts';
import { distance, floatingIce, wash } from './waters.ts';

const PIGMENTS: Pigments = {
  paper: '#f3ead3',
  ink: '#15353d',
  tint: '#8dbab0',
  deep: '#2b7472',
  warm: '#dd7428',
  gold: '#f0b955',
  glow: '#f4b878',
};

/** In per cent of the plate's width. */
const WEATHER_AT = 72;
const SHIP_AT = 30;

const WATERLINE = 382;
/** The rows of waves from this one on pass in front of the ship. */
const FIRST_NEAR_ROW = 5;
/** In degrees, in a storm. */
const GREATEST_HEEL = 8;

function underWay(scene: SceneContext): string {
  const { windForce } = scene.atmosphere;
  const heel = Math.round(-GREATEST_HEEL * windForce ** 2);
  const heeled = group({ transform: `rotate(${heel})` }, ship(scene), wash(scene));
  return place(0, WATERLINE, 1, animate(windForce > 0.6 ? 'pitch' : 'rock', heeled));
}

function scenery(scene: SceneContext, air: string): string {
  return join(
    layer(
      50,
      'Max',
      openWater(scene),
      waves(scene, 0, 2),
      animate('swell', waves(scene, 2, FIRST_NEAR_ROW + 1)),
    ),
    layer(WEATHER_AT, 'Max', reflection(scene)),
    air,
    layer(WEATHER_AT, 'Max', icebergs(scene)),
    layer(SHIP_AT, 'Max', underWay(scene)),
    layer(50, 'Max', animate('backwash', waves(scene, FIRST_NEAR_ROW + 1, WAVE_ROWS))),
    layer(WEATHER_AT, 'Max', animate('swell', floatingIce(scene)), sandbank(scene)),
  );
}

const SCENE_STYLE: SceneStyle = {
  pigments: PIGMENTS,
  weatherAt: WEATHER_AT,
  inward: -1,
  clouds: { heap: shapeCloud(HEAP), bank: shapeCloud(BANK) },
  ruling,
  sun,
  moon,
  fullMoon: moon,
  seasons: ['winter'],
  distance,
  scenery,
};

/** A ship on open water, in sea green and orange. */
export const seaLithograph = lithograph(SCENE_STYLE, ICON_STYLE, {
  accent: '#9c4510',
  muted: '#456066',
  wet: '#1d5f66',
});
