// Path data for series of points. A `null` among them is a gap, which no line crosses.
import { curveMonotoneX } from 'd3-shape';
import { num } from '../../core/svg.ts';
import type { Point } from '../layout/size.ts';

type Context = Parameters<typeof curveMonotoneX>[0];

/** The runs of items between the gaps. */
export function splitAtGaps<Item>(items: readonly (Item | null)[]): Item[][] {
  const runs: Item[][] = [[]];
  for (const item of items) {
    if (item === null) runs.push([]);
    else runs.at(-1)?.push(item);
  }
  return runs.filter((run) => run.length > 0);
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}

/** A curve that never overshoots its points, from its first point on. Relative steps gzip well. */
function curveThrough(points: readonly Point[]): string {
  let data = '';
  let [lastX, lastY] = [0, 0];
  const relative = (x: number, y: number): string => `${num(x - lastX)} ${num(y - lastY)}`;
  const moveTo = (x: number, y: number): void => {
    [lastX, lastY] = [tenths(x), tenths(y)];
  };
  const context: Pick<Context, 'moveTo' | 'lineTo' | 'bezierCurveTo' | 'closePath'> = {
    moveTo,
    lineTo(x, y) {
      data += `l${relative(tenths(x), tenths(y))}`;
      moveTo(x, y);
    },
    bezierCurveTo(x1, y1, x2, y2, x, y) {
      data += `c${relative(x1, y1)} ${relative(x2, y2)} ${relative(tenths(x), tenths(y))}`;
      moveTo(x, y);
    },
    closePath() {
      // A lone point gets a stroke of no length, which round ends show as a dot.
      data += 'h0';
    },
  };
  const curve = curveMonotoneX(context as Context);
  curve.lineStart();
  for (const { x, y } of points) curve.point(x, y);
  curve.lineEnd();
  return data;
}

function start(command: 'M' | 'L', [first]: readonly Point[]): string {
  return first ? `${command}${num(first.x)} ${num(first.y)}` : '';
}

/** A smooth line through points that are in order of `x`. */
export function curvePath(points: readonly (Point | null)[]): string {
  return splitAtGaps(points)
    .map((run) => start('M', run) + curveThrough(run))
    .join('');
}

export interface BandPoint {
  x: number;
  top: number;
  bottom: number;
}

/** The area between two smooth lines. For the area under one line, give a constant `bottom`. */
export function bandPath(points: readonly (BandPoint | null)[]): string {
  const outline = (run: BandPoint[]): string => {
    const upper = run.map(({ x, top }) => ({ x, y: top }));
    const lower = run.map(({ x, bottom }) => ({ x, y: bottom })).reverse();
    const isLevel = lower.every(({ y }) => y === lower[0]?.y);
    const back = isLevel ? `H${num(run[0]?.x ?? 0)}` : curveThrough(lower);
    return `${start('M', upper)}${curveThrough(upper)}${start('L', lower)}${back}z`;
  };
  return splitAtGaps(points).map(outline).join('');
}

/** Straight lines from point to point. Add `z` to close them. */
export function polylinePath(points: readonly Point[]): string {
  return points.map(({ x, y }, index) => `${index ? 'L' : 'M'}${num(x)} ${num(y)}`).join('');
}

/** Turns points clockwise about the origin. */
export function rotatePoints(points: readonly Point[], degrees: number): Point[] {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
}
