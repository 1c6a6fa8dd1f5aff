import { d } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';

export type Lobe = readonly [x: number, y: number, radius: number];

/** Overlapping circles from left to right. The first and last rest on the base, at y = 0. */
export type Cloud = readonly Lobe[];

export const LAYERED: Cloud = [
  [-17, -9, 9],
  [-4, -16, 13],
  [10, -14, 8.5],
  [18, -8, 8],
];

export const HEAPED: Cloud = [
  [-19, -7, 7],
  [-13, -15, 7],
  [-3, -20, 9.5],
  [8, -13, 8],
  [18, -7, 7],
];

/** Long and low, for the back of the sky. It is drawn some three times the size of the others. */
export const CLOUD_BANK: Cloud = [
  [-84, -14, 14],
  [-58, -22, 22],
  [-20, -34, 32],
  [18, -28, 20],
  [46, -18, 20],
  [74, -12, 12],
];

/** Where two lobes cross on the outside of the cloud. */
function notch([x1, y1, r1]: Lobe, [x2, y2, r2]: Lobe): Point {
  const apart = Math.hypot(x2 - x1, y2 - y1);
  const along = (r1 ** 2 - r2 ** 2 + apart ** 2) / (2 * apart);
  const out = Math.sqrt(r1 ** 2 - along ** 2);
  const [towardX, towardY] = [(x2 - x1) / apart, (y2 - y1) / apart];
  return [x1 + along * towardX + out * towardY, y1 + along * towardY - out * towardX];
}

function isMoreThanHalf([x, y]: Lobe, from: Point, to: Point): boolean {
  return (from[0] - x) * (to[1] - y) < (from[1] - y) * (to[0] - x);
}

export function outlineOf(cloud: Cloud): string {
  let data = '';
  let from: Point | undefined;
  for (const [index, lobe] of cloud.entries()) {
    const [x, , radius] = lobe;
    const next = cloud[index + 1];
    const to: Point = next ? notch(lobe, next) : [x, 0];
    from ??= [x, 0];
    data ||= d`M${x} 0`;
    data += d`A${radius} ${radius} 0 ${Number(isMoreThanHalf(lobe, from, to))} 1 ${to[0]} ${to[1]}`;
    from = to;
  }
  return `${data}z`;
}
