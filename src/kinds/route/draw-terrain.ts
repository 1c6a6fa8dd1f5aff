// The way itself: its heights, or without them its temperatures, under the night and the rain.
import { clamp, known, maxBy, minBy } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import { drawDot } from '../../graphics/charts/marks.ts';
import { bandPath, curvePath } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area, Point } from '../../graphics/layout/size.ts';
import { drawSky, labelRain } from './draw-sky.ts';
import type { Layout } from './layout.ts';
import { interpolate, lengthOf, locate } from './measure.ts';
import type { Journey, Visit } from './model.ts';

/** The least span of each scale, so that a dyke is no pass and a degree no heat wave. */
const LEAST_SPAN = { metres: 150, degrees: 8 };
/** The share of the lane that stays free above the line, for the rain, and below it. */
const MARGINS = { top: 0.3, bottom: 0.14 };
const LABELLED_FROM_HEIGHT = 44;
/** A print shades a hill with lines that follow its outline, this many pixels apart. */
const FORM_LINE_SPACING = 13;

function createScale(
  values: readonly number[],
  leastSpan: number,
  lane: Area,
): (value: number) => number {
  const low = Math.min(...values);
  const span = Math.max(leastSpan, Math.max(...values) - low);
  const bottom = lane.y + lane.height * (1 - MARGINS.bottom);
  return (value) => interpolate(bottom, lane.y + lane.height * MARGINS.top, (value - low) / span);
}

function drawHills(points: readonly Point[], lane: Area, pen: Pen): void {
  const { background, good, text } = pen.palette;
  const bottom = lane.y + lane.height;
  const ground = bandPath(points.map(({ x, y }) => ({ x, top: y, bottom })));
  if (!pen.engraved) {
    const grass = pen.colors.pick('#2fb574', '#35c98c');
    const shades = [0.5, 0.1].map((amount) => pen.colors.mix(background, grass, amount));
    pen.path(ground, { fill: pen.gradient(shades) });
    pen.path(curvePath(points), { stroke: good, strokeWidth: 2, round: true });
    return;
  }
  pen.path(ground, { fill: pen.colors.mix(background, pen.palette.sun, 0.22) });
  pen.path(ground, { fill: pen.hatch(text, { weight: 0.45 }), stroke: text, strokeWidth: 0.7 });
  const count = clamp(Math.floor(lane.height / FORM_LINE_SPACING / 2), 0, 3);
  const sparse = points.filter((_, index) => index % 3 === 0 || index === points.length - 1);
  const formLines = Array.from({ length: count }, (_, index) =>
    curvePath(
      sparse.map(({ x, y }) => ({ x, y: interpolate(y, bottom, (index + 1) / (count + 1)) })),
    ),
  );
  pen.path(formLines.join(''), { stroke: text, strokeWidth: 0.5 });
  pen.path(curvePath(points), { stroke: text, strokeWidth: 1.8 });
}

interface Way {
  /** Where a stop lies on the line. */
  yOf: (stop: Visit) => number;
  /** The highest and lowest point, the more important first. */
  extremes: { at: Point; text: string }[];
}

function drawProfile(
  model: Journey,
  heights: readonly number[],
  layout: Layout,
  lane: Area,
  pen: Pen,
): Way {
  const scale = createScale(heights, LEAST_SPAN.metres, lane);
  const spacing = lengthOf(model.stops) / (heights.length - 1);
  const points = heights.map((height, index) => {
    const km = index * spacing;
    return { km, height, x: layout.xOf(km), y: scale(height) };
  });
  drawHills(points, lane, pen);
  const extremes = [maxBy, minBy].flatMap((find) => find(points, ({ height }) => height) ?? []);
  return {
    yOf({ km }) {
      const { before, after, share } = locate(points, km);
      return interpolate(before.y, after.y, share);
    },
    extremes: extremes.map((at) => ({ at, text: pen.locale.measure('height', at.height, 0) })),
  };
}

function drawTemperatures({ stops }: Journey, { xOf }: Layout, lane: Area, pen: Pen): Way {
  const bottom = lane.y + lane.height;
  const temperatures = known(stops.map(({ temperature }) => temperature));
  const scale = createScale(temperatures, LEAST_SPAN.degrees, lane);
  const yOf = ({ temperature }: Visit): number =>
    temperature === null ? bottom : scale(temperature);
  const pointOf = (stop: Visit): Point => ({ x: xOf(stop.km), y: yOf(stop) });
  pen.line(
    { x: lane.x, y: bottom },
    { x: lane.x + lane.width, y: bottom },
    { stroke: pen.engraved ? pen.palette.text : pen.palette.grid },
  );

  const shades = stops.flatMap(({ km, temperature }) =>
    temperature === null
      ? []
      : { offset: km / lengthOf(stops), color: pen.colors.temperature(temperature) },
  );
  if (shades.length === 0) return { yOf, extremes: [] };
  const along = { from: { x: lane.x, y: 0 }, to: { x: lane.x + lane.width, y: 0 } };
  const stroke = pen.engraved ? pen.palette.accent : pen.gradient(shades, along);
  const curve = curvePath(stops.map((stop) => (stop.temperature === null ? null : pointOf(stop))));
  pen.path(curve, { stroke, strokeWidth: pen.engraved ? 1.8 : 3, round: true });
  const extremes = [maxBy, minBy].flatMap((find) => find(stops, (stop) => stop.temperature) ?? []);
  const labelOf = ({ temperature }: Visit): string =>
    pen.locale.measure('temperature', temperature);
  return {
    yOf,
    extremes: [...new Set(extremes)].map((stop) => ({ at: pointOf(stop), text: labelOf(stop) })),
  };
}

/** A line hangs from each head to its stop, with an elbow where the head had to move. */
function drawStops(
  { stops }: Journey,
  { xOf, columns }: Layout,
  lane: Area,
  { yOf }: Way,
  pen: Pen,
): void {
  const { muted, text } = pen.palette;
  const elbow = lane.y + Math.min(10, lane.height * MARGINS.top);
  const leaders = columns.map(
    ({ stop, x }) => d`M${x} ${lane.y}L${xOf(stop.km)} ${elbow}V${yOf(stop)}`,
  );
  pen.path(leaders.join(''), { stroke: muted, strokeWidth: 0.8, opacity: pen.engraved ? 1 : 0.6 });
  for (const stop of stops) {
    const at = { x: xOf(stop.km), y: yOf(stop) };
    const hasHead = columns.some((column) => column.stop === stop);
    if (hasHead) drawDot(pen, at, text, lane.height < LABELLED_FROM_HEIGHT ? 2.75 : 4);
    else if (lane.height >= LABELLED_FROM_HEIGHT) pen.circle(at, 2, { fill: text });
    pen.reserve({ x: at.x - 3, y: at.y - 3, width: 6, height: 6 });
  }
}

export function drawTerrain(model: Journey, layout: Layout, lane: Area, pen: Pen): void {
  drawSky(model, layout, lane, pen);
  const way = model.heights
    ? drawProfile(model, model.heights, layout, lane, pen)
    : drawTemperatures(model, layout, lane, pen);
  drawStops(model, layout, lane, way, pen);
  if (lane.height < LABELLED_FROM_HEIGHT) return;

  labelRain(layout, lane, pen);
  const style = {
    size: Math.max(11, layout.type - 1),
    color: pen.palette.muted,
    role: 'aside',
    halo: true,
  } as const;
  for (const { at, text } of way.extremes) {
    const y = at.y - 8;
    const beside = [
      { x: at.x + 6, y, align: 'start' },
      { x: at.x - 6, y, align: 'end' },
    ] as const;
    const isOnLeader = layout.columns.some(({ stop }) => Math.abs(layout.xOf(stop.km) - at.x) < 20);
    const isNearStart = at.x < lane.x + lane.width / 2;
    const outwards = isNearStart ? beside.toReversed() : beside;
    pen.label(text, isOnLeader ? outwards : [{ x: at.x, y, align: 'middle' }, ...beside], style);
  }
}
