/** Mountains, a wooded shore, a lake and a meadow. The house stands at x = 0; the foot is y = 300. */
import { mix } from '../../../kit/color.ts';
import { join } from '../../../kit/svg.ts';
import { WHITE, downward, faint, line, shape, url } from '../paint.ts';
import type { Ground, Setting } from './setting.ts';

interface Terrain {
  peaks: string;
  shore: string;
  meadow: readonly [top: string, foot: string];
  bank: string;
}

const TERRAINS: Readonly<Record<Ground, Terrain>> = {
  grass: { peaks: '#4f7fc9', shore: '#23857f', meadow: ['#9bd65f', '#35a060'], bank: '#17694f' },
  snow: { peaks: '#8fa3e0', shore: '#5f7fb8', meadow: [WHITE, '#cfdcf8'], bank: '#aabeea' },
  frost: { peaks: '#8fa9cc', shore: '#8fb0c2', meadow: ['#f2fafa', '#a9cdd0'], bank: '#7fabb8' },
  glaze: { peaks: '#5f96bd', shore: '#3a8497', meadow: ['#d5f7f5', '#58b3bd'], bank: '#2c7f96' },
  sand: { peaks: '#b06f55', shore: '#bd7a45', meadow: ['#f7cf82', '#dc9a4e'], bank: '#b06a35' },
};

/** Closes a skyline, flat and far past the edges of any card. */
const TO_THE_FOOT = 'H9999V300H-9999V240z';

const RANGE = join(
  'M-1400 240l170-20 110 18 140-16 130 16 110-14 60 12 70-17 50 15 60-14 70 17 45-10 35 7',
  ' 52-15 38 14 22-6 38 12 46-17 22 8 44-22 30 17 26-9 24 8 62-36 26 19 18-8 48 29 50-20 70 26',
  ' 90-14 90 20',
  TO_THE_FOOT,
);

/** The flanks of the nearer peaks that face the light. */
const FLANKS = join(
  'M32 188l26 19 18-8 48 29-44-13 8 25-52-22 5-13z',
  'M-110 204l30 17 26-9 14 28-58-12z',
  'M-298 219l38 14-8 9-26-10z',
  'M174 208l70 26-56-4z',
);

const SNOWCAP = 'M32 188l15 11-7-1-3 6-6-6-9 5 1-5-10 1z';

const SHORE = join(
  'M-1400 246q200-14 400 0t330-4 240 2q70-14 150-2t150 2Q-40 222 40 238t200-4 300 10',
  TO_THE_FOOT,
);

const WOOD = 'l4-11 4 9 4-14 5 14 3-8 4 10';
const WOODS = join(
  `M-350 242${WOOD.repeat(2)}z`,
  `M-168 248${WOOD.repeat(3)}z`,
  `M-590 244${WOOD.repeat(3)}z`,
  `M96 244${WOOD.repeat(3)}z`,
);

const LAKE = 'M-9999 256H-420q90-5 190-1T0 254v46H-9999z';
const RIPPLES = 'M-250 262h44m12 0h10m-96 7h26m40 3h34m-330-8h50';
const MEADOW = 'M-290 300C-170 290-130 258-20 256S130 268 240 254t400 6H9999v40z';
const BANK =
  'M-9999 300v-20H-900q150-14 300 2t240-8q70 0 150 18t200 6Q90 278 190 282t300 0H9999v18z';

export function mountains(setting: Setting): string {
  const { lit, air, sky, ground } = setting;
  const rock = lit(TERRAINS[ground].peaks, 0.8);
  const sunlit = lit(ground === 'snow' ? WHITE : mix(sky.horizon, WHITE, 0.3), 0.8);
  return join(
    downward('peaks', [0, rock], [0.55, mix(rock, mix(air, sky.horizon, 0.6), 0.7)]),
    shape(RANGE, url('peaks')),
    shape(FLANKS, sunlit, ground === 'snow' ? 0.6 : 0.25),
    ground !== 'sand' && shape(SNOWCAP, lit(WHITE, 0.7)),
  );
}

export function shore(setting: Setting): string {
  const { lit, sky, ground } = setting;
  const dry = ground === 'sand';
  const water = mix(sky.pale ? sky.top : sky.middle, sky.horizon, 0.15);
  return join(
    shape([SHORE, !dry && WOODS], lit(TERRAINS[ground].shore, 0.55)),
    downward('lake', [0, mix(sky.horizon, sky.middle, 0.25)], [0.7, water]),
    shape(LAKE, dry ? lit('#e8b46e', 0.3) : url('lake')),
    line(RIPPLES, WHITE, 1.2, faint(0.35)),
  );
}

export function meadow({ lit, ground }: Setting): string {
  const [top, foot] = TERRAINS[ground].meadow;
  return join(
    downward('meadow', [0, lit(top, 0.15)], [1, lit(foot)]),
    shape(MEADOW, url('meadow')),
  );
}

export function bank({ lit, ground }: Setting): string {
  return shape(BANK, lit(TERRAINS[ground].bank));
}
