// Small marks that several kinds draw.
import { known } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import type { Pen } from '../drawing/pen.ts';
import type { Area, Point } from '../layout/size.ts';

const RANGE_COLOR_STOPS = [0, 0.5, 1];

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

/**
 * A track on which a day's temperatures, in °C, are marked from the lowest to the highest. An
 * upright one has its warm end at the top, and a level one at the right.
 */
export function drawRangeBar(
  pen: Pen,
  track: Area,
  direction: 'upright' | 'level',
  temperatures: readonly (number | null)[],
  { coldest, warmest }: { coldest: number; warmest: number },
): void {
  const isUpright = direction === 'upright';
  const [length, thickness] = isUpright ? [track.height, track.width] : [track.width, track.height];
  pen.rect(track, { fill: pen.palette.grid, opacity: 0.6 }, thickness / 2);
  const values = known(temperatures);
  if (values.length === 0) return;

  const [low, high] = [Math.min(...values), Math.max(...values)];
  const span = warmest - coldest;
  const share = (value: number): number =>
    span > 0 && span < Infinity ? (value - coldest) / span : 0.5;
  // A day whose high is its low is still a dot.
  const travel = length - thickness;
  const extent = thickness + travel * (share(high) - share(low));
  const bar = isUpright
    ? { ...track, y: track.y + travel * (1 - share(high)), height: extent }
    : { ...track, x: track.x + travel * share(low), width: extent };

  const warmToCold = RANGE_COLOR_STOPS.map((stop) =>
    pen.colors.temperature(high * (1 - stop) + low * stop),
  );
  const along = { from: { x: bar.x + bar.width, y: 0 }, to: { x: bar.x, y: 0 } };
  pen.rect(bar, { fill: pen.gradient(warmToCold, isUpright ? undefined : along) }, thickness / 2);
}
