import { mix } from '../../../kit/color.ts';
import { d, el, join } from '../../../kit/svg.ts';
import { across, at, copy, downward, line, shape, stamp, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { snowIn } from './setting.ts';
import type { Ground, Setting } from './setting.ts';

const PINE =
  'M0-50q4 11 10 18H6q4 9 9 14h-5q4 8 9 12L2-4v6h-4v-6l-17-2q5-4 9-12h-5q5-5 9-14h-4q6-7 10-18z';
const SNOW_ON_PINE = 'M0-51l7 14q-7-4-14 0zM-6-31H6l5 8q-11-5-22 0zm-4 14h20l5 7q-15-5-30 0z';
const ICICLE = 'l2 8 2-8z';
const ICE_ON_PINE = stamp(ICICLE, [
  [-10, -32],
  [6, -32],
  [-15, -18],
  [11, -18],
  [-18, -6],
  [14, -6],
]);

const CROWN = 'M-7-12a10 10 0 0 1-6-17 13 13 0 1 1 25-1A10 10 0 0 1 7-12z';
const TRUNK = 'M0 0v-24m0 10 6-7';

/** The groves at either side come into view on wide cards. */
const PINES: readonly Place[] = [
  [42, 268, 0.8],
  [62, 276, 1.15],
  [92, 292, 1.3],
  [178, 290],
  [-338, 290, 1.25],
  [-312, 292, 0.85],
  [-640, 290, 1.2],
  [-612, 292, 0.8],
];

const FOLIAGE: Readonly<Record<Ground, { needles: string; leaves: string }>> = {
  grass: { needles: '#1d8061', leaves: '#7cc84e' },
  snow: { needles: '#27657a', leaves: '#f4f7ff' },
  frost: { needles: '#d8ecf2', leaves: '#ffffff' },
  glaze: { needles: '#2b8794', leaves: '#b5ecf0' },
  sand: { needles: '#6f7a45', leaves: '#b5a850' },
};

const SHADOW = '#0b3040';

export function trees(setting: Setting): string {
  const { lit, ground, lean } = setting;
  const { needles, leaves } = FOLIAGE[ground];
  const leaning = { transform: lean ? d`skewX(${-lean})` : undefined };
  const pine = el(
    'g',
    { id: 'pine', ...leaning },
    shape(PINE, url('needles')),
    ground === 'snow' && shape(SNOW_ON_PINE, snowIn(setting)),
    (ground === 'glaze' || ground === 'frost') && shape(ICE_ON_PINE, '#dcfaff'),
  );
  return join(
    across('needles', [0.5, lit(mix(needles, SHADOW, 0.4))], [0.5, lit(needles)]),
    el('defs', {}, pine),
    PINES.map((place) => copy('pine', place)),
    downward('leaves', [0, lit(leaves)], [1, lit(mix(leaves, needles, 0.75))]),
    at([-62, 266], el('g', leaning, shape(CROWN, url('leaves')), line(TRUNK, lit('#4d3a3a'), 2))),
  );
}
