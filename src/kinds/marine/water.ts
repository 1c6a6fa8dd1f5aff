// What the lanes of the waves and of the tide share: a surface, and the water under it.
import { clamp } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import type { TimeAxis } from '../../graphics/charts/time-axis.ts';
import { curvePath, splitAtGaps } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area, Point } from '../../graphics/layout/size.ts';
import type { Marine, SeaHour } from './model.ts';

/** In pixels. Closer points add weight, and nothing that can be seen. */
const LEAST_POINT_SPACING = 9;
/** How far each of a print's water lines lies under the surface, and its weight. */
const WATER_LINES = [
  [2.6, 0.9],
  [5.4, 0.7],
  [8.6, 0.55],
  [12.2, 0.45],
] as const;

/** In pixels, above a curve's highest point. */
export const LABEL_ROOM = 21;

export interface Lane extends Area {
  axis: TimeAxis;
}

/** A quantity's curve. Where hours lie close, only some are kept, with every turn and gap. */
export function traceHours(
  { hours, closing }: Marine,
  axis: TimeAxis,
  read: (hour: SeaHour) => number | null,
  yOf: (value: number) => number,
): (Point | null)[] {
  const all = closing ? [...hours, closing] : hours;
  const values = all.map(read);
  const stride = Math.ceil(LEAST_POINT_SPACING / axis.hourWidth);
  return all.flatMap(({ time }, index) => {
    const [before = null, value = null, after = null] = [-1, 0, 1].map(
      (step) => values[index + step],
    );
    if (value === null) return [null];
    const isEnd = before === null || after === null;
    const isKept =
      isEnd ||
      index % stride === 0 ||
      (value !== before && (value - before) * (after - value) <= 0);
    return isKept ? [{ x: axis.x(time), y: yOf(value) }] : [];
  });
}

/** A stretch of the surface between gaps. Its steps are relative, so they serve at any depth. */
interface Stretch {
  points: Point[];
  start: Point;
  steps: string;
}

function stretchesOf(surface: readonly (Point | null)[]): Stretch[] {
  return splitAtGaps(surface).map((points) => {
    const [start = { x: 0, y: 0 }] = points;
    return { points, start, steps: curvePath(points).replace(/^M[-\d. ]+/, '') };
  });
}

/** The surface again at a depth, as far as that lies above `bottom`. */
function waterLine({ points, start, steps }: Stretch, depth: number, bottom: number): string {
  const isAfloat = ({ y }: Point): boolean => y + depth < bottom;
  if (points.every(isAfloat)) return d`M${start.x} ${start.y + depth}` + steps;
  return curvePath(
    points.map((point) => (isAfloat(point) ? { ...point, y: point.y + depth } : null)),
  );
}

export function drawWater(
  pen: Pen,
  surface: readonly (Point | null)[],
  lane: Lane,
  color: string,
): void {
  const bottom = lane.y + lane.height;
  const stretches = stretchesOf(surface);
  const top = ({ start, steps }: Stretch): string => d`M${start.x} ${start.y}` + steps;
  const outline = stretches.map(top).join('');
  const body = stretches.map((one) => top(one) + d`V${bottom}H${one.start.x}z`).join('');
  if (!pen.engraved) {
    const depth = [
      { offset: 0, color, opacity: 0.62 },
      { offset: 1, color, opacity: 0.04 },
    ];
    pen.path(body, { fill: pen.gradient(depth) });
    return pen.path(outline, { stroke: color, strokeWidth: 2.2, round: true });
  }

  pen.path(body, { fill: pen.palette.background });
  pen.path(body, pen.tone(color, 0.1, 0));
  for (const [depth, strokeWidth] of WATER_LINES) {
    const line = stretches.map((one) => waterLine(one, depth, bottom)).join('');
    pen.path(line, { stroke: color, strokeWidth });
  }
  pen.path(outline, { stroke: pen.palette.text, strokeWidth: 1.5, round: true });
}

/** Moves the middle of a label of `width` in from the ends of a lane. */
export function keepWithin(lane: Lane, x: number, width: number): number {
  const reach = width / 2 + 2;
  return clamp(x, lane.x + reach, lane.x + lane.width - reach);
}

/** Writes in the margin before a lane, if there is one. */
export function labelMargin(pen: Pen, text: string, { x }: Lane, y: number): void {
  const style = { size: 11, role: 'aside', color: pen.palette.muted, align: 'end' } as const;
  if (x > 0) pen.label(text, { x: x - 5, y }, style);
}
