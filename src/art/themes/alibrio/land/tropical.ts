/** A lagoon under green peaks, and a thatched house on stilts among the palms of a beach. */
import { mix } from '../../../../core/color.ts';
import { el, group, join } from '../../../../core/svg.ts';
import { WHITE, at, copy, downward, faint, line, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { iceIn, isIcy, snowIn } from '../scene/setting.ts';
import { CLOUD_BANK, outlineOf } from '../shapes/cloud.ts';
import { lampGlow, windowColor } from './lamps.ts';
import { palms } from './palms.ts';
import type { Site } from './site.ts';
import { blocks, towers } from './skyline.ts';
import { surface } from './surface.ts';
import { terrace } from './terrace.ts';

const HORIZON = 250;
const TERRACOTTA = '#d9583a';

const WEST_SLOPES = 'M-125 0q35-4 55-24 12-14 26-10Q-24-34-12-64q6-12 14-8';
const ISLAND = `${WEST_SLOPES}q10 4 16 22 8 12 20 4 12-6 22 12Q80-4 130 0z`;
const SHADED_SLOPES = `${WEST_SLOPES}Q-8-50-2-36T-20 0z`;
// prettier-ignore
const ISLANDS: readonly Place[] = [[-960, HORIZON, 0.4], [-620, HORIZON, 0.42], [-310, HORIZON, 0.34], [-262, HORIZON, 0.2], [190, HORIZON, 0.7]];

function islands({ lit, air, sky, ground, terrain, peakScale }: Site): string {
  const green = ground === 'grass' ? '#17a06e' : terrain.hills;
  const island = group(
    { id: 'island' },
    shape(ISLAND, url('slopes')),
    shape(SHADED_SLOPES, lit('#07506b', 0.5), 0.25),
  );
  return join(
    downward(
      'slopes',
      [0.1, lit(green, 0.6)],
      [1, mix(mix(lit(green, 0.9), air, 0.3), sky.horizon, 0.4)],
    ),
    el('defs', {}, island),
    ISLANDS.map((place) => copy('island', place)),
    copy('island', [40, HORIZON, peakScale]),
  );
}

const SEA = `M-9999 ${HORIZON}H9999v50H-9999z`;
const SHALLOWS = '#45e6d2';
const BREAKERS = 'M-330 262h44m8 0h10m-70 16h36m70-20h30m-290 9h50m-190 12h40m-200-14h50';

function lagoon({ lit, night, sky }: Site): string {
  const deep = night ? mix(sky.glow, sky.middle, 0.5) : lit('#1287d6', 0.3);
  return join(
    downward(
      'water',
      [0, deep],
      [0.75, night ? mix(lit(SHALLOWS), '#14738f', 0.6) : lit(SHALLOWS, 0.1)],
    ),
    shape(SEA, url('water')),
    line(BREAKERS, WHITE, 1, faint(night ? 0.25 : 0.7)),
  );
}

export function tropicalBackground(site: Site): string {
  const town = site.skyline && at([0, -7], blocks(site, [-240, 60]), towers(site, [4, 258]));
  return join(town || islands(site), lagoon(site));
}

const SHORELINE = 'M-290 302C-170 296-190 276-120 269S-60 259 0 258';
const BEACH = `${SHORELINE}H9999v44z`;
const FERNS = `M30 300${'l-9-10 10 4-3-12 9 9 4-13 4 13 9-8-3 11 11-3-6 9h8'.repeat(9)}z`;
// prettier-ignore
const JUNGLE: readonly Place[] = [[60, 263, 0.3], [130, 264, 0.42], [210, 263, 0.5], [310, 264, 0.45]];

function beach({ lit, ground, terrain, night }: Site): string {
  const [top, foot] = ground === 'grass' ? ['#fff6d6', '#f7d48f'] : terrain.meadow;
  return join(
    line(SHORELINE, lit('#c9fff2'), 16, faint(night ? 0.2 : 0.45)),
    line(SHORELINE, lit(WHITE), 5),
    downward('meadow', [0, lit(top, 0.08)], [1, lit(foot)]),
    shape(BEACH, url('meadow')),
    el('defs', {}, el('path', { id: 'jungle', d: outlineOf(CLOUD_BANK), fill: url('leaves') })),
    JUNGLE.map((place) => copy('jungle', place)),
  );
}

const STILTS_AND_STEPS = 'M-19 0v-8M-2 0v-8M19 0v-8M-26-8h51M-26-8l-8 9';
const WALLS = 'M-20-8v-18h40v18z';
const THATCH = `M-30-22-11-44h22l19 22${'l-3-2-3 2'.repeat(10)}z`;
const ICICLES = `M-27-23${'l2 7 2-7 2 4 2-4h3'.repeat(5)}`;

function stiltHouse(site: Site): string {
  const { lit, wintry, ground } = site;
  const straw = ground === 'glaze' ? iceIn(site) : mix(lit('#f0b64f'), '#f0b64f', 0.12);
  const roof = wintry ? snowIn(site) : straw;
  const timber = lit('#7a4632');
  return at(
    [-4, 272, 1.1],
    shape(WALLS, mix(lit('#f2705a'), '#f2705a', 0.15)),
    line(STILTS_AND_STEPS, timber, 2),
    shape('M-14-8v-13h8v13z', timber),
    lampGlow(site, [8, -8]),
    shape('M0-19h6v7H0zm9 0h6v7H9z', windowColor(site)),
    isIcy(ground) && shape(ICICLES, iceIn(site)),
    downward('roof', [0, roof], [1, mix(roof, timber, wintry ? 0.1 : 0.35)]),
    shape(THATCH, url('roof')),
    line('M-12-44h24M-8-40l-8 13M0-40v13m8-13 8 13', timber, 1, faint(0.4)),
  );
}

// prettier-ignore
const PALMS: readonly Place[] = [[-58, 275], [66, 280, -1.15], [176, 292, 1.4], [226, 284, -1.1]];

export function tropicalForeground(site: Site): string {
  const ferns = site.ground === 'grass' ? '#128a5e' : site.terrain.bank;
  return join(
    beach(site),
    site.skyline ? terrace(site, TERRACOTTA) : stiltHouse(site),
    surface(site),
    palms(site, 'coconut', PALMS),
    shape(FERNS, site.lit(ferns)),
  );
}
