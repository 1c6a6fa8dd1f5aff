/** Mountains, a wooded shore, a lake and a meadow. The house stands at x = 0; the foot is y = 300. */
import { mix } from '../../../../core/color.ts';
import { seeded, times } from '../../../kit/random.ts';
import { d, el, group, join, path } from '../../../../core/svg.ts';
import { WHITE, copy, downward, faint, line, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import type { Ground, Setting } from './setting.ts';

interface Terrain {
  rock: string;
  hills: string;
  woods: string;
  meadow: readonly [top: string, foot: string];
  bank: string;
}

// prettier-ignore
const TERRAINS: Readonly<Record<Ground, Terrain>> = {
  grass: { rock: '#5c86dd', hills: '#3fae96', woods: '#12756f', meadow: ['#b7e35f', '#38ab62'], bank: '#15805c' },
  snow: { rock: '#6f82d9', hills: '#f2f4ff', woods: '#3f62a8', meadow: [WHITE, '#d3dffc'], bank: '#b4c5f5' },
  frost: { rock: '#8fa9dc', hills: '#cfe6ec', woods: '#78a3ba', meadow: ['#f6fdfc', '#b0d8da'], bank: '#8fbfca' },
  glaze: { rock: '#6aa3d4', hills: '#84cbd6', woods: '#1d728c', meadow: ['#e4fffb', '#62c6d2'], bank: '#3b9db8' },
  sand: { rock: '#c4745a', hills: '#e8a660', woods: '#a35f38', meadow: ['#ffdc92', '#e8a152'], bank: '#c4763a' },
};

const WATERLINE = 257;

const WEST_FACE = 'M-120 0l50-29 15 2 25-24 10 1L0-70';
const MOUNTAIN = `${WEST_FACE}l22 22 10-2 30 28 14-1L125 0z`;
const SHADED_FACE = `${WEST_FACE}l-4 20 9 12-13 16 9 22z`;
const SNOWCAP = 'M-20-50 0-70l22 22 10-2 9 8-12-2-5 6-8-9-6 9-8-10-9 8-3-7-13 7-3-5-9 2 8-8z';

/** A low, broad mountain every so often. They stay under the labels. */
const FOOTHILLS = [-1040, -900, -690, -600, -480, -370, -280, -170, -90];

const HILLS = `M-9999 ${WATERLINE}v-9H-1200q200-12 400-2t300-3 150-1 150 2 200-6 200 2 300 4H9999v13z`;

/** A spit of pines that rises from the water and sinks back to it. */
function wood(): string {
  const random = seeded(7);
  const count = 22;
  const tops = times(count, (index) => {
    const ground = Math.round(Math.sin(((index + 0.5) / count) * Math.PI) * 10);
    const height = Math.round(random(5, 8) + ground * random(0.2, 0.7));
    return d`L${index * 6} ${-ground}l3 ${-height}`;
  });
  return d`M-12 0${join(tops)}L${count * 6} -1l14 1z`;
}

const WOODS: readonly Place[] = [
  [-720, WATERLINE],
  [-450, WATERLINE, 1.1],
  [-190, WATERLINE, 0.85],
  [70, WATERLINE, 1.3],
];

const LAKE = `M-9999 ${WATERLINE}H0V300H-9999z`;
const MIRRORED = d`matrix(1 0 0 -1 0 ${WATERLINE * 2})`;
const RIPPLES = 'M-262 268h40m8 0h9m-66 8h22m70-15h34m-290 9h50m-190 8h40';

const FAR_MEADOW = 'M-60 266Q70 240 200 252t400 2H9999v46H-60z';
const MEADOW = 'M-270 300C-160 294-130 262-24 259S120 272 240 268t400 0H9999v32z';
const BANK = join(
  'M-9999 300v-14H-900q150-14 300 0t200-2 230 16z',
  'M-10 300q90-22 200-16t300-2H9999v18z',
);

function mountains({ lit, air, sky, ground }: Setting): string {
  const stone = TERRAINS[ground].rock;
  const rock = sky.pale ? lit(stone, 0.7) : lit(mix(stone, sky.top, 0.55), 0.3);
  const shadow = lit(ground === 'sand' ? '#7d3f45' : '#2a4aa8', 0.6);
  const mountain = group(
    { id: 'mountain' },
    shape(MOUNTAIN, url('rock')),
    ground !== 'sand' && shape(SNOWCAP, mix(lit(WHITE, 0.45), rock, sky.pale ? 0 : 0.35)),
    shape(SHADED_FACE, url('shadow')),
  );
  return join(
    downward('rock', [0.25, rock], [1, mix(air, sky.horizon, sky.pale ? 0.5 : 0.2)]),
    downward('shadow', [0, shadow, 0.5], [0.9, shadow, 0]),
    el('defs', {}, mountain),
    FOOTHILLS.map((x, index) =>
      el('use', {
        href: '#mountain',
        transform: `matrix(${index % 2 ? '.7 0 0 .38' : '.8 0 0 .5'} ${x} 252)`,
      }),
    ),
    copy('mountain', [170, 252, 0.72]),
    copy('mountain', [66, 252]),
  );
}

/** All that lies beyond the meadow, with its image in the lake. In a land of sand the lake is dry. */
export function farCountry(setting: Setting): string {
  const { lit, sky, ground } = setting;
  const { hills, woods } = TERRAINS[ground];
  const dry = ground === 'sand';
  const range = group(
    { id: 'range' },
    mountains(setting),
    shape(HILLS, lit(hills, 0.65)),
    !dry && [
      el('defs', {}, path(wood(), { id: 'wood', fill: lit(woods, 0.45) })),
      WOODS.map((place) => copy('wood', place)),
    ],
  );
  if (dry) return range + shape(LAKE, lit('#f0b970', 0.3));

  const deep = sky.pale ? sky.top : sky.middle;
  return join(
    range,
    el('use', { href: '#range', transform: MIRRORED }),
    downward(
      'lake',
      [
        0,
        sky.pale
          ? mix(sky.horizon, sky.middle, 0.6)
          : mix(sky.glow, sky.middle, setting.night ? 0 : 0.4),
        0.55,
      ],
      [1, deep, 0.95],
    ),
    shape(LAKE, url('lake')),
    line(RIPPLES, WHITE, 1, faint(sky.pale ? 0.6 : 0.22)),
  );
}

export function meadow({ lit, ground }: Setting): string {
  const [top, foot] = TERRAINS[ground].meadow;
  return join(
    shape(FAR_MEADOW, lit(foot, 0.25)),
    downward('meadow', [0, lit(top, 0.08)], [1, lit(foot)]),
    shape(MEADOW, url('meadow')),
  );
}

export function bank({ lit, ground }: Setting): string {
  return shape(BANK, lit(TERRAINS[ground].bank));
}
