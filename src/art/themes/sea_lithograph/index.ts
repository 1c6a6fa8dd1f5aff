import { group, join } from '../../../core/svg.ts';
import { cutCloud } from '../../press/billows.ts';
import { reflection } from '../../press/figures/heavens.ts';
import type { Hand, Print } from '../../press/hand.ts';
import { moving } from '../../press/motions.ts';
import type { Pigments } from '../../press/palette.ts';
import { layer, placed } from '../../press/plate.ts';
import { lithograph } from '../../press/theme.ts';
import { openWater, WAVE_ROWS, waves } from '../../press/waves.ts';
import { ICON_HAND } from './icon.ts';
import { sandbank } from './sandbank.ts';
import { ship } from './ship.ts';
import { BANK, HEAP, moon, ruling, sun } from './sky.ts';
import { distance, flotsam, wash } from './waters.ts';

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

function underWay(print: Print): string {
  const { blow } = print.mood;
  const heel = Math.round(-GREATEST_HEEL * blow ** 2);
  const heeled = group({ transform: `rotate(${heel})` }, ship(print), wash(print));
  return placed(0, WATERLINE, 1, moving(blow > 0.6 ? 'pitch' : 'rock', heeled));
}

function scenery(print: Print, air: string): string {
  return join(
    layer(
      50,
      'Max',
      openWater(print),
      waves(print, 0, 2),
      moving('swell', waves(print, 2, FIRST_NEAR_ROW + 1)),
    ),
    layer(WEATHER_AT, 'Max', reflection(print)),
    air,
    layer(SHIP_AT, 'Max', underWay(print)),
    layer(50, 'Max', moving('backwash', waves(print, FIRST_NEAR_ROW + 1, WAVE_ROWS))),
    layer(WEATHER_AT, 'Max', moving('swell', flotsam(print)), sandbank(print)),
  );
}

const HAND: Hand = {
  pigments: PIGMENTS,
  weatherAt: WEATHER_AT,
  inward: -1,
  clouds: { heap: cutCloud(HEAP), bank: cutCloud(BANK) },
  ruling,
  sun,
  moon,
  distance,
  scenery,
};

/** A ship on open water, in sea green and orange. */
export const seaLithograph = lithograph(HAND, ICON_HAND, {
  accent: '#9c4510',
  muted: '#456066',
  wet: '#1d5f66',
});
