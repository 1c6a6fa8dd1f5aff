import type { Cover } from '../../../../conditions/traits.ts';
import { mix } from '../../../../core/color.ts';
import { el, join, path } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import {
  WHITE,
  copy,
  dotted,
  downward,
  faint,
  line,
  outward,
  shape,
  stamp,
  url,
} from '../paint.ts';
import type { Place, Stop } from '../paint.ts';
import { CLOUD_BANK, outlineOf } from '../shapes/cloud.ts';
import { SPARKLE } from '../shapes/figures.ts';
import type { Setting } from './setting.ts';

/** The graded sky. By night it stays dark to the foot of the labels, and glows at the right. */
export function backdrop({ sky, night, cover, veil, ground, precipitation }: Setting): string {
  const { top, middle, horizon } = sky;
  // White marks and bands need a deeper sky behind them than a plain fine day has.
  const airy = cover !== 'overcast' && !veil && !precipitation && ground !== 'snow';
  const dayGrade: Stop[] = [
    [0.38, middle],
    [0.62, airy ? mix(mix(middle, horizon, 0.5), WHITE, 0.3) : mix(middle, horizon, 0.3)],
    [0.8, horizon],
  ];
  const nightGrade: Stop[] = [
    [0.45, middle],
    [0.86, horizon],
  ];
  return join(
    downward('sky', [0, top], ...(night ? nightGrade : dayGrade)),
    el('rect', { width: '100%', height: '100%', fill: url('sky') }),
    outward('glow', [0.1, sky.glow, 0.9], [0.55, sky.glow, 0.25], [1, sky.glow, 0]),
    el('ellipse', { cx: '92%', cy: '82%', rx: '44%', ry: '50%', fill: url('glow') }),
  );
}

/** Nothing dims the sun, the moon or the stars. */
export function isOpen({ cover, veil, wind }: Setting): boolean {
  const murky = veil?.extent === 'everywhere' || (wind?.figure === 'sandstorm' && !wind.distant);
  return cover !== 'overcast' && !murky;
}

const FAINT_STARS = `M-1400 200${'l61-430 47 430'.repeat(18)}`;
const NEAR_STARS = 'M-70 120-30 10 60 180 110 20l90 130';
// prettier-ignore
const BRIGHT_STARS: readonly Point[] = [[-64, 26], [100, 140], [-68, 172], [160, 52]];

/** Those that can lie behind labels are faint. */
export function stars(setting: Setting): string {
  if (!setting.night || !isOpen(setting)) return '';
  return join(
    line(FAINT_STARS, WHITE, 1.5, { ...dotted(37, 59, 23, 47), ...faint(0.2) }),
    !setting.precipitation && [
      line(NEAR_STARS, WHITE, 1.5, { ...dotted(29, 53, 37), ...faint(0.7) }),
      moving('twinkle', shape(stamp(SPARKLE, BRIGHT_STARS), '#fff3cf')),
    ],
  );
}

// prettier-ignore
const BANKS_OF: Readonly<Record<Cover, readonly Place[]>> = {
  clear: [],
  few: [[-130, 240, 0.7], [-520, 130, 0.6]],
  partly: [[-300, 250], [-90, 250, 1.2], [-540, 130], [190, 170, 0.7]],
  overcast: [
    [-600, 120, 2], [-290, 104, 1.7], [-40, 90, 1.9], [210, 130, 1.6],
    [-440, 230, 1.9], [-150, 214, 1.6], [110, 230, 1.5],
  ],
};

/** Soft banks that fill the sky as far as it is covered. An intermittent fall leaves gaps. */
export function cloudBanks({ cover, sky, night, precipitation, veil }: Setting): string {
  if (cover === 'clear' || veil?.skyHidden) return '';
  const broken = precipitation?.rhythm === 'intermittent';
  const places = BANKS_OF[broken ? 'partly' : cover];
  const byDay = cover === 'overcast' ? 0.3 : 0.6;
  const opacity = night ? 0.13 : byDay;
  const color = night ? mix(sky.horizon, WHITE, 0.3) : WHITE;
  return join(
    downward('vapour', [0, color, opacity], [0.85, color, 0]),
    el('defs', {}, path(outlineOf(CLOUD_BANK), { id: 'cloud-bank', fill: url('vapour') })),
    moving(
      'roll',
      places.map((place) => copy('cloud-bank', place)),
    ),
  );
}
