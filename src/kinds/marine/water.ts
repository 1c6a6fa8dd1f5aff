// What the lanes of the waves and of the tide share: a surface, and the water under it.
import { clamp } from '../../core/numbers.ts';
import type { TimeAxis } from '../../graphics/charts/time-axis.ts';
import { bandPath, curvePath } from '../../graphics/drawing/curves.ts';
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

export function drawWater(
  pen: Pen,
  surface: readonly (Point | null)[],
  lane: Lane,
  color: string,
): void {
  const bottom = lane.y + lane.height;
  const body = bandPath(surface.map((point) => point && { x: point.x, top: point.y, bottom }));
  if (!pen.engraved) {
    const depth = [
      { offset: 0, color, opacity: 0.62 },
      { offset: 1, color, opacity: 0.1 },
    ];
    pen.path(body, { fill: pen.gradient(depth) });
    return pen.path(curvePath(surface), { stroke: color, strokeWidth: 2.2, round: true });
  }

  pen.path(body, { fill: pen.palette.background });
  pen.path(body, pen.tone(color, 0.1, 0));
  for (const [depth, strokeWidth] of WATER_LINES) {
    const line = surface.map((point) =>
      point && point.y + depth < bottom ? { x: point.x, y: point.y + depth } : null,
    );
    pen.path(curvePath(line), { stroke: color, strokeWidth });
  }
  pen.path(curvePath(surface), { stroke: pen.palette.text, strokeWidth: 1.5, round: true });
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
