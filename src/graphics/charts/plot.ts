// The ground of a chart over time: a soft panel, or in a print the ruled paper of a barograph.
import { clamp } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import { HOUR_MS, type Period } from '../../core/time.ts';
import type { Pen } from '../drawing/pen.ts';
import type { GradientStop } from '../drawing/shapes.ts';
import type { Area } from '../layout/size.ts';
import { labelledHours, type TimeAxis } from './time-axis.ts';

const CORNER_RADIUS = 8;
/** Night fades in over twice this time. */
const TWILIGHT_MS = 0.4 * HOUR_MS;
/** The least distance between the fine lines of a print, in pixels. */
const FINE_LINE_SPACING = 9;
const SCALE_BAR_HEIGHT = 3;

export interface PlotOptions {
  nights?: readonly Period[];
  /** The heights of the level grid lines. */
  levels?: readonly number[];
}

function nightStops(pen: Pen, axis: TimeAxis, nights: readonly Period[]): GradientStop[] {
  const { surface, night } = pen.palette;
  const stop = (time: number, color: string): GradientStop => {
    return { offset: clamp((time - axis.start) / (axis.end - axis.start), 0, 1), color };
  };
  return nights.flatMap(({ start, end }) => {
    const fade = Math.min(TWILIGHT_MS, (end - start) / 2);
    return [
      ...(start > axis.start ? [stop(start - fade, surface)] : []),
      stop(start + fade, night),
      stop(end - fade, night),
      ...(end < axis.end ? [stop(end + fade, surface)] : []),
    ];
  });
}

function uprightLines(xs: readonly number[], { y, height }: Area): string {
  return xs.map((x) => d`M${Math.floor(x) + 0.5} ${y}v${height}`).join('');
}

function levelLines(ys: readonly number[], { x, width }: Area): string {
  return ys.map((y) => d`M${x} ${Math.floor(y) + 0.5}h${width}`).join('');
}

function gridLines(pen: Pen, axis: TimeAxis, area: Area, levels: readonly number[]): string {
  const inner = labelledHours(pen, axis).filter(({ x }) => x > area.x + 2);
  return (
    uprightLines(
      inner.map(({ x }) => x),
      area,
    ) + levelLines(levels, area)
  );
}

function drawFlat(
  pen: Pen,
  axis: TimeAxis,
  area: Area,
  { nights = [], levels = [] }: PlotOptions,
): void {
  const along = { from: { x: axis.left, y: 0 }, to: { x: axis.right, y: 0 } };
  const fill =
    nights.length > 0 ? pen.gradient(nightStops(pen, axis, nights), along) : pen.palette.surface;
  pen.rect(area, { fill }, CORNER_RADIUS);
  pen.path(gridLines(pen, axis, area, levels), { stroke: pen.palette.grid, opacity: 0.55 });
}

/** The chequered rule under an old chart, which counts the hours. */
function drawScaleBar(pen: Pen, axis: TimeAxis, area: Area, hoursInMark: number): void {
  const y = area.y + area.height;
  const width = hoursInMark * axis.hourWidth;
  const marks = axis.hours
    .filter(({ hour }) => hour % (2 * hoursInMark) === 0)
    .map(({ x }) => d`M${x} ${y}H${Math.min(x + width, axis.right)}v${SCALE_BAR_HEIGHT}H${x}z`);
  pen.path(marks.join(''), { fill: pen.palette.text });
  const outline = { stroke: pen.palette.text, strokeWidth: 0.8 };
  pen.rect({ ...area, y, height: SCALE_BAR_HEIGHT }, outline);
  pen.rect(area, outline);
}

function drawEngraved(
  pen: Pen,
  axis: TimeAxis,
  area: Area,
  { nights = [], levels = [] }: PlotOptions,
): void {
  const { grid, night } = pen.palette;
  const hoursInMark =
    [1, 2, 3, 6].find((hours) => hours * axis.hourWidth >= FINE_LINE_SPACING) ?? 12;
  const fine = axis.hours.filter(({ hour }) => hour % hoursInMark === 0).map(({ x }) => x);
  pen.path(uprightLines(fine, area), { stroke: grid, opacity: 0.45 });
  pen.path(gridLines(pen, axis, area, levels), { stroke: grid });

  if (nights.length > 0) {
    const fill = pen.hatch(night, { angle: 0, spacing: 3, weight: 0.45 });
    for (const { start, end } of nights) {
      pen.rect({ ...area, x: axis.x(start), width: axis.x(end) - axis.x(start) }, { fill });
    }
  }
  drawScaleBar(pen, axis, area, hoursInMark);
}

/** Draws the ground of `area`, with its nights and grid. */
export function drawPlot(pen: Pen, axis: TimeAxis, area: Area, options: PlotOptions = {}): void {
  (pen.engraved ? drawEngraved : drawFlat)(pen, axis, area, options);
}

/** Lights the hours that the headline speaks of. A print rules them off instead. */
export function drawHighlight(
  pen: Pen,
  axis: TimeAxis,
  area: Area,
  period: Period,
  color: string,
): void {
  const [left, right] = [
    axis.x(Math.max(period.start, axis.start)),
    axis.x(Math.min(period.end, axis.end)),
  ];
  if (pen.engraved) {
    return pen.path(uprightLines([left, right], area), { stroke: color, dash: [3, 2] });
  }
  const glow = [
    { offset: 0, color, opacity: 0 },
    { offset: 1, color, opacity: 0.3 },
  ];
  pen.rect({ ...area, x: left, width: right - left }, { fill: pen.gradient(glow) });
}

export function drawNowLine(pen: Pen, x: number, top: number, bottom: number): void {
  pen.line(
    { x, y: top },
    { x, y: bottom },
    { stroke: pen.palette.text, opacity: pen.engraved ? undefined : 0.6 },
  );
}
