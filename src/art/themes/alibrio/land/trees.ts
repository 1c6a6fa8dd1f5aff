import { mix } from '../../../../core/color.ts';
import { d, el, group, join } from '../../../../core/svg.ts';
import type { Attributes } from '../../../../core/svg.ts';
import { across, copy, disc, downward, line, oval, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import type { Lobe } from '../shapes/cloud.ts';
import { iceIn, isIcy, snowIn } from '../scene/setting.ts';
import type { Site } from './site.ts';

/** A pine is three of these tiers. */
const TIER = 'M0-26Q7-9 18-1 10 3 0 3T-18-1Q-7-9 0-26z';
const TIERS: readonly Place[] = [
  [0, -7],
  [0, -20, 0.8],
  [0, -32, 0.58],
];
const SNOW_ON_TIER = 'M0-27Q6-12 16-3 10-1 6-5 1 0-4-5q-5 4-12 2Q-6-12 0-27z';
const ICE_ON_TIER =
  'M-18-2h36l-1 6-1-4-4 2-1 8-1-7-3 1-1 3-1-3H1L0 9l-1-6h-4l-1 4-1-4-4-1-1 7-1-8-3-1-1 4z';

/** The groves at either side come into view on wide cards. */
const PINES: readonly Place[] = [
  [48, 268, 0.85],
  [70, 277, 1.2],
  [101, 294, 1.45],
  [186, 292, 1.1],
  [-346, 292, 1.45],
  [-316, 296],
  [-650, 290, 1.3],
  [-618, 292, 0.9],
];

const CROWN: readonly Lobe[] = [
  [0, -34, 12],
  [-8, -23, 10],
  [8, -22, 10],
];
const TRUNK = 'M0 0v-22m0 12 6-8M0-13l-5-6';

const BOUGHS = 'M0-20v-12M0-12q10-4 11-16M0-16q-10-3-11-14';
const TWIGS =
  'M0-32v-12m0 14 6-10m-6 14-6-14M11-28l2-8m-3 13 8-6M8-19l-3-12M-11-30l-1-7m2 12-7-5M-7-19l-9-2M6-16l10-3';

const SHADOW = '#083848';

function leaningIn({ lean }: Site): Attributes {
  return { transform: lean ? d`skewX(${-lean})` : undefined };
}

function pine(site: Site): string {
  const { lit, ground } = site;
  const { needles } = site.terrain;
  const tier = group(
    { id: 'tier' },
    isIcy(ground) && shape(ICE_ON_TIER, iceIn(site)),
    shape(TIER, url('needles')),
    ground === 'snow' && shape(SNOW_ON_TIER, url('laden')),
  );
  const snow = snowIn(site);
  return join(
    across(
      'needles',
      [0.25, lit(mix(needles, SHADOW, ground === 'frost' ? 0.4 : 0.65))],
      [0.9, lit(needles)],
    ),
    ground === 'snow' && across('laden', [0.2, mix(snow, lit('#7f96dd'), 0.5)], [0.7, snow]),
    tier,
    group(
      { id: 'pine', ...leaningIn(site) },
      line('M0 0v-6', lit('#3d3340'), 3),
      TIERS.map((place) => copy('tier', place)),
    ),
  );
}

export function pines(site: Site): string {
  return join(
    el('defs', {}, pine(site)),
    PINES.map((place) => copy('pine', place)),
  );
}

/** Frost and ice whiten the twigs. */
function bareTree(site: Site): string {
  const bark = site.lit('#54403f');
  return join(
    line(TWIGS, isIcy(site.ground) ? iceIn(site) : bark, 0.9),
    line(BOUGHS, bark, 1.6),
    line('M0 0v-20', bark, 2.6),
  );
}

function leafyTree({ lit }: Site): string {
  return join(
    CROWN.map(([x, y, radius]) => disc([x, y], radius, url('leaves'))),
    line(TRUNK, lit('#54403f'), 2),
  );
}

/** Also defines the gradient `leaves`, which shrubs share. */
export function broadleaves(site: Site, places: readonly Place[]): string {
  const [top, underside] = site.terrain.leaves;
  const tree = group(
    { id: 'tree', ...leaningIn(site) },
    oval([-3, 1], [15, 2], SHADOW, 0.15),
    site.leafless ? bareTree(site) : leafyTree(site),
  );
  return join(
    downward('leaves', [0, site.lit(top)], [1, site.lit(underside)]),
    el('defs', {}, tree),
    places.map((place) => copy('tree', place)),
  );
}
