/** Mountains, a wooded shore, a lake and a meadow with a house. */
import { mix } from '../../../../core/color.ts';
import { d, el, group, join, path } from '../../../../core/svg.ts';
import { seeded, times } from '../../../kit/random.ts';
import { WHITE, copy, downward, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { house } from './house.ts';
import { bank, meadow } from './meadow.ts';
import type { Site } from './site.ts';
import { surface } from './surface.ts';
import { broadleaves, pines } from './trees.ts';
import { WATER, WATERLINE, shoreAndWater } from './water.ts';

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

const WOOD = wood();

function mountains({ lit, air, sky, ground, night, terrain }: Site): string {
  const rock = night ? lit(mix(terrain.rock, sky.top, 0.55), 0.3) : lit(terrain.rock, 0.7);
  const shadow = lit(ground === 'sand' ? '#7d3f45' : '#2a4aa8', 0.6);
  const mountain = group(
    { id: 'mountain' },
    shape(MOUNTAIN, url('rock')),
    ground !== 'sand' && shape(SNOWCAP, mix(lit(WHITE, 0.45), rock, night ? 0.35 : 0)),
    shape(SHADED_FACE, url('shadow')),
  );
  return join(
    downward('rock', [0.25, rock], [1, mix(air, sky.horizon, night ? 0.2 : 0.5)]),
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

/** In a land of sand the lake is dry. */
export function lakeBackground(site: Site): string {
  const { lit, ground, terrain } = site;
  const range = mountains(site) + shape(HILLS, lit(terrain.hills, 0.65));
  if (ground === 'sand') return range + shape(WATER, lit('#f0b970', 0.3));
  return shoreAndWater(
    site,
    range,
    el('defs', {}, path(WOOD, { id: 'wood', fill: lit(terrain.woods, 0.45) })),
    WOODS.map((place) => copy('wood', place)),
  );
}

const BESIDE_THE_HOUSE: Place = [-60, 269];
/** In autumn a second tree shows its colour before the pines. */
const BEFORE_THE_PINES: Place = [84, 290, 1.05];

export function lakeForeground(site: Site): string {
  const places =
    site.season === 'autumn' ? [BESIDE_THE_HOUSE, BEFORE_THE_PINES] : [BESIDE_THE_HOUSE];
  return join(
    meadow(site),
    house(site),
    surface(site),
    bank(site),
    pines(site),
    broadleaves(site, places),
  );
}
