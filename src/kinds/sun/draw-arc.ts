// The sun's path over the horizon, and the three twilights under it.
import { d } from '../../core/svg.ts';
import { bandPath, curvePath } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Point } from '../../graphics/layout/size.ts';
import type { ArcScale } from './arc-scale.ts';
import type { Sun } from './model.ts';
import { timeAbove } from './solar-day.ts';

export const TWILIGHTS = ['civil', 'nautical', 'astronomical'] as const;

/** On a light panel, and on a dark one. */
const TWILIGHT_COLORS = {
  civil: ['#e2defa', '#3d3b8a'],
  nautical: ['#cbcbf1', '#2d3177'],
  astronomical: ['#b3b8e6', '#1f2762'],
} as const;
const SKY = ['#2f92fa', '#74bdf5', '#e9e6d2'];
export const GOLD = { top: '#ffd27a', foot: '#ffa851', ink: '#3d1d00' };
const RAYS = 40;
const STARS = { sizes: [1.2, 2.4], ofEachSize: 14, clearOfHorizon: 26 };

export function twilightColor(pen: Pen, twilight: (typeof TWILIGHTS)[number]): string {
  const [light, dark] = TWILIGHT_COLORS[twilight];
  return pen.engraved ? pen.palette.background : pen.colors.pick(light, dark);
}

function drawTwilights(pen: Pen, { area, horizon, bandHeight }: ArcScale): void {
  for (const [index, twilight] of TWILIGHTS.entries()) {
    const band = { ...area, y: horizon + index * bandHeight, height: bandHeight };
    const weight = 0.4 + index * 0.45;
    const fill = pen.engraved
      ? pen.hatch(pen.palette.night, { angle: 0, weight })
      : twilightColor(pen, twilight);
    pen.rect(band, { fill });
  }
}

function areaUnder(points: readonly Point[], bottom: number): string {
  return bandPath(points.map(({ x, y }) => ({ x, top: Math.min(y, bottom), bottom })));
}

/** A print's sky is rays that spread from under the noon sun. */
function drawRays(
  pen: Pen,
  scale: ArcScale,
  { start, end }: { start: number; end: number },
  foot: number,
): void {
  const centre = scale.axis.x((start + end) / 2);
  const [from, to] = [Math.max(start, scale.axis.start), Math.min(end, scale.axis.end)];
  const rays = Array.from({ length: RAYS - 1 }, (_, index) => {
    const { x, y } = scale.at(from + ((to - from) * (index + 1)) / RAYS);
    return d`M${centre + (x - centre) * 0.35} ${foot}L${x} ${y}`;
  });
  pen.path(rays.join(''), { stroke: pen.palette.sun, strokeWidth: 0.7 });
}

/** The sky of a polar night. The steps are irrational, so that the stars fall in no pattern. */
function drawStars(pen: Pen, { area, horizon }: ArcScale): void {
  const height = horizon - area.y - STARS.clearOfHorizon;
  if (height <= 0) return;
  for (const [size, strokeWidth] of STARS.sizes.entries()) {
    const dots = Array.from({ length: STARS.ofEachSize }, (_, index) => {
      const star = index * STARS.sizes.length + size + 1;
      return d`M${area.x + ((star * Math.SQRT2) % 1) * area.width} ${area.y + ((star * star * Math.LN2) % 1) * height}h0`;
    });
    pen.path(dots.join(''), { stroke: pen.palette.muted, strokeWidth, round: true });
  }
}

function drawDaylight(pen: Pen, sun: Sun, scale: ArcScale): void {
  const { horizon, bandHeight } = scale;
  const { background, sun: ochre } = pen.palette;
  const both = (color: string): string => pen.colors.pick(color, color);
  const day = timeAbove(sun, 'horizon');
  if (!day) return drawStars(pen, scale);
  const along = { from: { x: 0, y: horizon - bandHeight }, to: { x: 0, y: horizon } };
  const gold = pen.engraved
    ? pen.hatch(ochre, { angle: 0, weight: 1.1 })
    : pen.gradient([GOLD.top, GOLD.foot].map(both), along);
  pen.path(areaUnder(scale.trace(day.start, day.end), horizon), { fill: gold });

  const high = timeAbove(sun, 'golden');
  if (!high) return;
  const sky = areaUnder(scale.trace(high.start, high.end), horizon - bandHeight);
  pen.path(sky, { fill: pen.engraved ? background : pen.gradient(SKY.map(both)) });
  if (pen.engraved) drawRays(pen, scale, high, horizon - bandHeight);
}

export function drawArc(pen: Pen, sun: Sun, scale: ArcScale): void {
  const { area, horizon, bandHeight } = scale;
  const { palette, engraved } = pen;
  drawTwilights(pen, scale);
  drawDaylight(pen, sun, scale);
  const ends = [area.x, area.x + area.width].map((x) => ({ x, y: horizon })) as [Point, Point];
  pen.line(...ends, { stroke: engraved ? palette.text : palette.sun });
  if (engraved)
    pen.rect(
      { ...area, y: horizon, height: 3 * bandHeight },
      { stroke: palette.text, strokeWidth: 0.8 },
    );

  const light = timeAbove(sun, 'astronomical');
  if (!light) return;
  const along = {
    from: { x: 0, y: horizon - bandHeight },
    to: { x: 0, y: horizon + 2 * bandHeight },
  };
  const dusk = [
    palette.sun,
    pen.colors.pick('#e0679a', '#f59ab8'),
    pen.colors.pick('#6a5fd8', '#8f88ff'),
  ];
  const stroke = engraved ? palette.accent : pen.gradient(dusk, along);
  pen.path(curvePath(scale.trace(light.start, light.end)), {
    stroke,
    strokeWidth: engraved ? 1.6 : 2.2,
  });
}
