import { mix } from '../../kit/color.ts';
import { el, group, join, type Point } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { moving } from '../motions.ts';
import { draw, outlined, polygon, shifted, type Stroke } from '../pen.ts';
import { HORIZON, placed, placing } from '../plate.ts';
import { cloud, CLOUD_BASE, cloudKindOf, nearClouds } from './clouds.ts';

const TRUNK: readonly Point[] = [
  [8, 0],
  [-12, 38],
  [10, 44],
  [-14, 88],
  [4, 92],
  [-12, 128],
  [-3, 131],
  [-18, 168],
];
const FORKS: readonly (readonly Point[])[] = [
  [
    [8, 44],
    [30, 66],
    [24, 74],
    [48, 96],
    [44, 104],
    [56, 126],
  ],
  [
    [-10, 36],
    [-36, 54],
    [-30, 62],
    [-54, 88],
  ],
];

/** A zigzag that narrows from `width` to a point. */
function channel(points: readonly Point[], width: number): Stroke {
  const side = (sign: number): Point[] =>
    points.map((point, index) => {
      const half = (width / 2) * (1 - index / (points.length - 1));
      return shifted(point, sign * half, -sign * half * 0.5);
    });
  return polygon(...side(1), ...side(-1).reverse());
}

/** A forked stroke that hangs from the origin, in its own glare. */
export function bolt({ palette, stone }: Print, transform: string): string {
  const light = mix(palette.gold, palette.paper, 0.35);
  const figure = (): string =>
    join(
      el('ellipse', {
        cy: 70,
        rx: 90,
        ry: 110,
        fill: stone.glow([0, palette.paper, 0.6], [1, palette.paper, 0]),
      }),
      draw([...FORKS.map((fork) => channel(fork, 8)), channel(TRUNK, 19)], {
        ...outlined(light, palette.ink, 2.6),
        'paint-order': 'stroke',
      }),
    );
  return stone.copy('bolt', figure, { transform });
}

/** A small thunderhead over the horizon, with its stroke. */
export function farThunder(print: Print, x: number): string {
  const base = HORIZON - 62;
  return join(
    moving('flash', bolt(print, placing(x, base - 6, 0.55, 0.42))),
    group(nearClouds(print, 0.6), cloud(print, cloudKindOf(print), placing(x, base, 0.45, 0.5))),
  );
}

export function lightning(print: Print): string {
  const top = CLOUD_BASE - 14;
  switch (print.subject.lightning) {
    case 'overhead':
      return moving('flash', bolt(print, placing(-26, top, 1.1)));
    case 'severe':
      return moving(
        'flash',
        bolt(print, placing(-66, top, 1.2)),
        bolt(print, placing(92, top, -1.05)),
      );
    case 'distant':
      return placed(0, 0, 1, farThunder(print, -30 * print.hand.inward));
    default:
      return '';
  }
}
