import { join } from '../../../core/svg.ts';
import { cutCloud } from '../../press/billows.ts';
import { reflection } from '../../press/figures/heavens.ts';
import type { Hand, Print } from '../../press/hand.ts';
import { moving } from '../../press/motions.ts';
import type { Pigments } from '../../press/palette.ts';
import { layer, placed } from '../../press/plate.ts';
import { lithograph } from '../../press/theme.ts';
import { openWater, WAVE_ROWS, waves } from '../../press/waves.ts';
import { headland, LIGHTHOUSE_FOOT } from './headland.ts';
import { ICON_HAND } from './icon.ts';
import { lighthouse } from './lighthouse.ts';
import { BANK, HEAP, moon, ruling, sun } from './sky.ts';
import { distance, strand } from './strand.ts';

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

function scenery(print: Print, air: string): string {
  return join(
    layer(
      50,
      'Max',
      openWater(print),
      waves(print, 0, 3),
      moving('swell', waves(print, 3, WAVE_ROWS)),
    ),
    layer(WEATHER_AT, 'Max', reflection(print)),
    air,
    layer(HEADLAND_AT, 'Max', headland(print), placed(...LIGHTHOUSE_FOOT, 1, lighthouse(print))),
    layer(WEATHER_AT, 'Max', strand(print)),
  );
}

const HAND: Hand = {
  pigments: PIGMENTS,
  weatherAt: WEATHER_AT,
  inward: 1,
  clouds: { heap: cutCloud(HEAP), bank: cutCloud(BANK) },
  ruling,
  sun,
  moon,
  distance,
  scenery,
};

/** A headland and its lighthouse, in Prussian blue, rust and ochre. */
export const shoreLithograph = lithograph(HAND, ICON_HAND, {
  accent: '#a93620',
  muted: '#4d5b78',
  wet: '#24508f',
});
