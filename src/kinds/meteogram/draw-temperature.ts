import { known } from '../../core/numbers.ts';
import { drawDot } from '../../graphics/charts/marks.ts';
import {
  createTemperatureAxis,
  type TemperatureAxis,
} from '../../graphics/charts/temperature-axis.ts';
import { bandPath, curvePath } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Lanes } from './lanes.ts';
import { type Meteogram, type Step, temperatureAt } from './model.ts';

/** The least distance between the points of the curve, in pixels. */
const POINT_SPACING = 8;
const COLOR_STOPS = [0, 0.25, 0.5, 0.75, 1];
/** From a point of the curve to its label. */
export const DOT_CLEARANCE = 6;

function drawnSteps({ steps, closing }: Meteogram): readonly Step[] {
  return closing ? [...steps, closing] : steps;
}

/** It leaves room for a label above the curve and one below. Absent if no temperature is known. */
export function createTemperatureScale(
  model: Meteogram,
  lanes: Lanes,
  pen: Pen,
): TemperatureAxis | undefined {
  const values = known(
    drawnSteps(model).flatMap(({ temperature, p10, p90 }) => [temperature, p10, p90]),
  );
  if (values.length === 0) return undefined;
  const { top, height } = lanes.temperature;
  const labelRoom = lanes.type + DOT_CLEARANCE;
  // A label under the curve may hang into the lane of the bars, where most hours are empty.
  const footRoom = lanes.precipitation
    ? Math.max(2, labelRoom - lanes.precipitation.height * 0.6)
    : labelRoom;
  return createTemperatureAxis(values, top + labelRoom, top + height - footRoom, pen.locale.units);
}

/** Leaves out steps that are too close to be seen apart, but no peak, trough or edge of a gap. */
function thinOut(steps: readonly Step[], { axis }: Lanes): readonly Step[] {
  const stride = Math.ceil(POINT_SPACING / axis.hourWidth / (steps[0]?.hours ?? 1));
  if (stride <= 1) return steps;
  return steps.filter(({ temperature, hours }, index) => {
    const [before, after] = [
      steps[index - 1]?.temperature ?? null,
      steps[index + 1]?.temperature ?? null,
    ];
    if (
      index % stride === 0 ||
      hours > 1 ||
      temperature === null ||
      before === null ||
      after === null
    )
      return true;
    return temperature !== before && (temperature - before) * (after - temperature) <= 0;
  });
}

function strokeOf(pen: Pen, { coldest, warmest, y }: TemperatureAxis): string {
  if (pen.engraved) return pen.palette.accent;
  const colors = COLOR_STOPS.map((stop) =>
    pen.colors.temperature(warmest + (coldest - warmest) * stop),
  );
  return pen.gradient(colors, { from: { x: 0, y: y(warmest) }, to: { x: 0, y: y(coldest) } });
}

export function drawCurve(pen: Pen, model: Meteogram, lanes: Lanes, scale: TemperatureAxis): void {
  const { x } = lanes.axis;
  const steps = thinOut(drawnSteps(model), lanes);

  const band = bandPath(
    steps.map(({ time, p10, p90 }) =>
      p10 === null || p90 === null ? null : { x: x(time), top: scale.y(p90), bottom: scale.y(p10) },
    ),
  );
  if (band && pen.engraved) {
    const { accent } = pen.palette;
    pen.path(band, {
      fill: pen.hatch(accent, { angle: -60, weight: 0.5 }),
      stroke: accent,
      strokeWidth: 0.4,
    });
  } else if (band) {
    pen.path(band, { fill: pen.palette.muted, opacity: 0.22 });
  }

  const points = steps.map(({ time, temperature }) =>
    temperature === null ? null : { x: x(time), y: scale.y(temperature) },
  );
  const strokeWidth = (lanes.hasScale ? 2.6 : 2) * (pen.engraved ? 0.8 : 1);
  pen.path(curvePath(points), { stroke: strokeOf(pen, scale), strokeWidth, round: true });
}

export function drawNowDot(
  pen: Pen,
  { steps, now }: Meteogram,
  lanes: Lanes,
  scale: TemperatureAxis,
): void {
  const temperature = now === undefined ? null : temperatureAt(steps, now);
  if (now === undefined || temperature === null) return;
  drawDot(
    pen,
    { x: lanes.axis.x(now), y: scale.y(temperature) },
    pen.palette.text,
    lanes.hasScale ? 3.2 : 2.5,
  );
}
