import { mix } from '../../../core/color.ts';
import { d, join, path } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { type IconContext, type IconStyle, solid } from '../../press/icon/parts.ts';
import { polar, ROUND, stroke } from '../../press/paths.ts';

const FLAMES = 10;
const WAVELENGTH = 34;

/** The sun of a sea chart, with flames that curl. */
function sun(icon: IconContext): string {
  const { warm, gold, paper } = icon.pigments;
  const step = 360 / FLAMES;
  const point = (radius: number, turn: number): string => {
    const [x, y] = polar(radius, turn * step);
    return d`${x} ${y}`;
  };
  const flames = times(FLAMES, (index) => [
    `Q${point(25, index - 0.05)} ${point(30, index + 0.6)}`,
    `Q${point(22, index + 0.5)} ${point(17, index + 1)}`,
  ]);
  return join(
    solid(icon, [`M${point(17, 0)}`, flames, 'z'], gold, 1.3),
    solid(icon, 'M-15 0a15 15 0 1 0 0-.1z', warm),
    path('M-11 3h22M-9 7H9M-5 11H5', { ...stroke(paper, 1.2), ...ROUND }),
  );
}

/** A young moon lying on its back, with a star to steer by. */
function moon(icon: IconContext): string {
  const { paper, gold, warm } = icon.pigments;
  return join(
    solid(icon, 'M-15-20A25 25 0 1 0 24 7 24 24 0 0 1-15-20z', mix(gold, paper, 0.35), 2),
    path('M-20-4Q-19 17 4 20M-13 7q4 7 12 8', { ...stroke(warm, 1.3), ...ROUND }),
    solid(icon, 'M9-25l2.5 7.5L19-15l-7.5 2.5L9-5l-2.5-7.5L-1-15l7.5-2.5z', paper, 1.4),
  );
}

function level(from: number, to: number, y: number): string {
  const halves = Math.max(1, Math.round((to - from) / (WAVELENGTH / 2)));
  const half = (to - from) / halves;
  return d`M${from} ${y}q${half / 2} -3 ${half} 0` + d`t${half} 0`.repeat(halves - 1);
}

/** Wind-blown clouds with scrolls and slanting shade, a flaming sun, and waves for ground. */
export const ICON_STYLE: IconStyle = {
  heap: {
    outline: 'M-29 0q6-3 7-9t9-7q1-13 14-14 10 0 12 9 9-1 10 8 6 2 5 7t-8 6z',
    folds: 'M13-21q0 8-7 8t-4-7q3-2 4 1M-13-16q7 0 7 6',
    shading: 'M-20-2l4-5m0 5 4-5m0 5 4-5m0 5 4-5m0 5 4-5m0 5 4-5m0 5 4-5m0 5 5-6m-1 6 6-7m-2 7 6-7',
  },
  bank: {
    outline: 'M-30 0q7-2 8-7t9-6q3-11 15-11 8 0 11 6 9-1 11 6 6 2 5 7t-8 5z',
    folds: 'M13-18q1 7-6 7t-3-6q3-1 3 1M-13-13q6 0 7 4',
    shading:
      'M-20-2l3-4m1 4 4-5m0 5 4-5m0 5 4-5m0 5 4-5m0 5 4-5m0 5 4-5m0 5 4-5m0 5 5-6m-1 6 6-7m-2 7 5-6',
  },
  sun,
  moon,
  level,
};
