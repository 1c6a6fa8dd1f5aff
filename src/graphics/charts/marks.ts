// Small marks that several kinds draw.
import { TEMPERATURE_STOPS } from '../../core/look.ts';
import { known } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import type { Pen } from '../drawing/pen.ts';
import type { Gradient, Paint } from '../drawing/shapes.ts';
import type { Area, Point } from '../layout/size.ts';

/** Not every renderer draws the round ends of a line that has no length. */
const SHORTEST_LINE = 0.1;

/** The ends of a scale, in °C. */
interface TemperatureRange {
  coldest: number;
  warmest: number;
}

/** A drop that stands on `foot`. Draw it pinned, or it stretches with the frame. */
export function drawDrop(pen: Pen, foot: Point, height: number, color: string): void {
  const radius = height * 0.36;
  const rise = height - radius;
  const side = d`q${radius} ${rise * 0.62} ${radius} ${rise}`;
  const bottom = d`a${radius} ${radius} 0 0 1 ${-2 * radius} 0`;
  const back = d`q0 ${-rise * 0.38} ${radius} ${-rise}z`;
  pen.path(d`M${foot.x} ${foot.y - height}` + side + bottom + back, { fill: color });
}

/** A point on a line, ringed so that it stands out from it. */
export function drawDot(pen: Pen, at: Point, color: string, radius = 3.5): void {
  const { background } = pen.palette;
  if (pen.engraved)
    pen.circle(at, radius - 0.5, { fill: background, stroke: color, strokeWidth: 1.4 });
  else pen.circle(at, radius + 0.75, { fill: color, stroke: background, strokeWidth: 1.5 });
}

/** A short word on a tag, such as "Now", about its centre. A print has a ruled label in its stead. */
export function drawTag(pen: Pen, text: string, centre: Point): void {
  const style = { size: 11, role: 'title', align: 'middle' } as const;
  const width = pen.measure(text, style) + 12;
  const { background, text: ink } = pen.palette;
  pen.pin(centre, (tag) => {
    const area = { x: -width / 2, y: -8, width, height: 16 };
    tag.rect(
      area,
      pen.engraved ? { fill: background, stroke: ink, strokeWidth: 0.8 } : { fill: ink },
      8,
    );
    tag.text(text, { x: 0, y: 4 }, { ...style, color: pen.engraved ? ink : background });
    tag.reserve(area);
  });
}

/** The theme's scale of temperatures from one point to another. Bars side by side share it. */
function gradeScale(
  pen: Pen,
  { coldest, warmest }: TemperatureRange,
  along: Gradient['along'],
): string {
  const span = warmest - coldest;
  if (!(span > 0 && span < Infinity)) return pen.colors.temperature(warmest);
  const between = TEMPERATURE_STOPS.filter((stop) => stop > coldest && stop < warmest);
  const stops = [coldest, ...between, warmest].map((celsius) => ({
    offset: (celsius - coldest) / span,
    color: pen.colors.temperature(celsius),
  }));
  return pen.gradient(stops, along);
}

/**
 * A track on which a day's temperatures, in °C, are marked from the lowest to the highest. An
 * upright one has its warm end at the top, and a level one at the right.
 */
export function drawRangeBar(
  pen: Pen,
  track: Area,
  direction: 'upright' | 'level',
  temperatures: readonly (number | null)[],
  range: TemperatureRange,
): void {
  const { x, y, width, height } = track;
  const isUpright = direction === 'upright';
  const [length, thickness] = isUpright ? [height, width] : [width, height];
  // It is drawn in lines, which keep their weight in a frame that stretches.
  const at = (distance: number): Point =>
    isUpright
      ? { x: x + width / 2, y: y + height - distance }
      : { x: x + distance, y: y + height / 2 };
  function drawStretch(from: number, to: number, paint: Paint): void {
    const cap = pen.engraved ? 0 : thickness / 2;
    const end = Math.max(to - cap, from + cap + SHORTEST_LINE);
    pen.line(at(from + cap), at(end), { strokeWidth: thickness, round: !pen.engraved, ...paint });
  }

  const rule = { stroke: pen.palette.text, strokeWidth: 0.8, opacity: 0.5 };
  drawStretch(0, length, pen.engraved ? rule : { stroke: pen.palette.grid, opacity: 0.6 });
  const values = known(temperatures);
  if (values.length === 0) return;

  const span = range.warmest - range.coldest;
  const share = (value: number): number =>
    span > 0 && span < Infinity ? (value - range.coldest) / span : 0.5;
  // A day whose high is its low is still a dot.
  const travel = length - thickness;
  const [low, high] = [share(Math.min(...values)), share(Math.max(...values))];
  const along = isUpright
    ? { from: { x: 0, y: y + height }, to: { x: 0, y } }
    : { from: { x, y: 0 }, to: { x: x + width, y: 0 } };
  drawStretch(travel * low, travel * high + thickness, { stroke: gradeScale(pen, range, along) });
}
