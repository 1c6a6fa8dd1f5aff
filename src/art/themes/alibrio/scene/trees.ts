import { mix } from '../../../../core/color.ts';
import { d, el, group, join } from '../../../../core/svg.ts';
import type { Attributes } from '../../../../core/svg.ts';
import { WHITE, across, at, copy, disc, downward, line, oval, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import type { Lobe } from '../shapes/cloud.ts';
import { iceIn, isIcy, snowIn } from './setting.ts';
import type { Ground, Setting } from './setting.ts';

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

const FOLIAGE: Readonly<Record<Ground, { needles: string; leaves: string }>> = {
  grass: { needles: '#2aa877', leaves: '#a5dc52' },
  snow: { needles: '#2a7488', leaves: WHITE },
  frost: { needles: '#f2fcff', leaves: WHITE },
  glaze: { needles: '#3fb0bd', leaves: '#d5fbff' },
  sand: { needles: '#8a9a4e', leaves: '#d1bd55' },
};

const SHADOW = '#083848';

function pine(setting: Setting, leaning: Attributes): string {
  const { lit, ground } = setting;
  const { needles } = FOLIAGE[ground];
  const tier = group(
    { id: 'tier' },
    isIcy(ground) && shape(ICE_ON_TIER, iceIn(setting)),
    shape(TIER, url('needles')),
    ground === 'snow' && shape(SNOW_ON_TIER, url('laden')),
  );
  const snow = snowIn(setting);
  return join(
    across(
      'needles',
      [0.25, lit(mix(needles, SHADOW, ground === 'frost' ? 0.4 : 0.65))],
      [0.9, lit(needles)],
    ),
    ground === 'snow' && across('laden', [0.2, mix(snow, lit('#7f96dd'), 0.5)], [0.7, snow]),
    tier,
    group(
      { id: 'pine', ...leaning },
      line('M0 0v-6', lit('#3d3340'), 3),
      TIERS.map((place) => copy('tier', place)),
    ),
  );
}

function broadleaf({ lit, ground }: Setting, leaning: Attributes): string {
  const { needles, leaves } = FOLIAGE[ground];
  const underside = leaves === WHITE ? '#9db4e6' : mix(needles, SHADOW, 0.15);
  return join(
    downward('leaves', [0, lit(leaves)], [1, lit(underside)]),
    group(
      leaning,
      CROWN.map(([x, y, radius]) => disc([x, y], radius, url('leaves'))),
      line(TRUNK, lit('#54403f'), 2),
    ),
  );
}

export function trees(setting: Setting): string {
  const leaning = { transform: setting.lean ? d`skewX(${-setting.lean})` : undefined };
  return join(
    el('defs', {}, pine(setting, leaning)),
    PINES.map((place) => copy('pine', place)),
    at([-60, 269], oval([-3, 1], [15, 2], SHADOW, 0.15), broadleaf(setting, leaning)),
  );
}
