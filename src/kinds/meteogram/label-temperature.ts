import { known, maxBy, minBy } from '../../core/numbers.ts';
import { drawDot } from '../../graphics/charts/marks.ts';
import type { TemperatureAxis } from '../../graphics/charts/temperature-axis.ts';
import type { Pen, TextOptions } from '../../graphics/drawing/pen.ts';
import type { Point } from '../../graphics/layout/size.ts';
import { DOT_CLEARANCE } from './draw-temperature.ts';
import type { Lanes } from './lanes.ts';
import type { Meteogram, Step } from './model.ts';

/** A peak or a trough is labelled if it is this many °C from the hours on both sides. */
const NOTABLE_SWING = 3;

interface Extreme {
  step: Step;
  side: 'above' | 'below';
}

function extremesOf(steps: readonly Step[]): Extreme[] {
  const high = maxBy(steps, ({ temperature }) => temperature);
  const low = minBy(steps, ({ temperature }) => temperature);
  return high && low
    ? [
        { step: high, side: 'above' },
        { step: low, side: 'below' },
      ]
    : [];
}

/** The peaks and troughs that stand out from the hours on both sides of them. */
function turningPoints(steps: readonly Step[]): Extreme[] {
  const found: Extreme[] = [];
  let side: Extreme['side'] | undefined;
  let [high, low] = [steps[0], steps[0]];
  for (const step of steps) {
    const { temperature } = step;
    if (temperature === null || !high || !low) continue;
    if (temperature > (high.temperature ?? -Infinity)) high = step;
    if (temperature < (low.temperature ?? Infinity)) low = step;
    if (side !== 'above' && (high.temperature ?? 0) - temperature >= NOTABLE_SWING) {
      found.push({ step: high, side: (side = 'above') });
      low = step;
    } else if (side !== 'below' && temperature - (low.temperature ?? 0) >= NOTABLE_SWING) {
      found.push({ step: low, side: (side = 'below') });
      high = step;
    }
  }
  return found.filter(({ step }) => step !== steps[0]);
}

function labelExtreme(
  pen: Pen,
  { step, side }: Extreme,
  lanes: Lanes,
  scale: TemperatureAxis,
  style: TextOptions & { size: number },
): void {
  const { time, temperature } = step;
  if (temperature === null) return;
  const text = pen.locale.degrees(temperature);
  const dot: Point = { x: lanes.axis.x(time), y: scale.y(temperature) };
  const halfWidth = pen.measure(text, style) / 2 + 3;
  const x = Math.min(Math.max(dot.x, lanes.axis.left + halfWidth), lanes.axis.right - halfWidth);
  const y = side === 'above' ? -DOT_CLEARANCE - 1 : DOT_CLEARANCE + style.size * 0.78;

  pen.pin(dot, (pinned) => {
    const options = {
      ...style,
      align: 'middle',
      color: pen.palette.accent,
      halo: pen.engraved,
    } as const;
    if (!pinned.label(text, { x: x - dot.x, y }, options)) return;
    const color = pen.engraved ? pen.palette.accent : pen.colors.temperature(temperature);
    drawDot(pinned, { x: 0, y: 0 }, color, lanes.hasScale ? 3.2 : 2.5);
  });
}

/** The highest and the lowest temperature. Draw them before other labels, so that they have room. */
export function labelHighAndLow(
  pen: Pen,
  { steps }: Meteogram,
  lanes: Lanes,
  scale: TemperatureAxis,
): void {
  const extremes = extremesOf(steps);
  const texts = new Set(extremes.map(({ step }) => pen.locale.degrees(step.temperature)));
  for (const extreme of extremes.slice(0, texts.size)) {
    labelExtreme(pen, extreme, lanes, scale, { role: 'title', size: lanes.type });
  }
}

export function labelOtherPeaks(
  pen: Pen,
  { steps }: Meteogram,
  lanes: Lanes,
  scale: TemperatureAxis,
): void {
  const labelled = extremesOf(steps).map(({ step }) => step);
  for (const extreme of turningPoints(steps)) {
    if (!labelled.includes(extreme.step))
      labelExtreme(pen, extreme, lanes, scale, { size: lanes.type - 1 });
  }
}

/** Names the band once, at the latest hour that has room, where it is widest. */
export function labelBand(
  pen: Pen,
  { steps, isCalibrated }: Meteogram,
  lanes: Lanes,
  scale: TemperatureAxis,
): void {
  const text = pen.locale.say(isCalibrated ? 'meteogram.calibratedBand' : 'meteogram.band');
  const style = {
    size: 11,
    role: 'aside',
    color: pen.palette.muted,
    align: 'middle',
    halo: pen.engraved,
  } as const;
  const halfWidth = pen.measure(text, style) / 2;
  const { axis } = lanes;

  for (const { time, p90 } of steps.toReversed()) {
    const x = axis.x(time);
    if (p90 === null || x + halfWidth > axis.right - 4 || x - halfWidth < axis.left + 4) continue;
    const under = steps.filter(
      (step) => Math.abs(axis.x(step.time) - x) <= halfWidth + axis.hourWidth,
    );
    const y = scale.y(Math.max(...known(under.map((step) => step.p90 ?? step.temperature)))) - 7;
    if (y - 11 < lanes.temperature.top || !pen.label(text, { x, y }, style)) continue;
    return pen.line(
      { x, y: y + 3 },
      { x, y: scale.y(p90) + 1 },
      { stroke: pen.palette.muted, opacity: 0.7 },
    );
  }
}

export function drawScaleLabels(pen: Pen, lanes: Lanes, { ticks, y }: TemperatureAxis): void {
  const style = {
    size: 11,
    color: pen.engraved ? pen.palette.accent : pen.palette.muted,
    align: 'end',
  } as const;
  for (const tick of ticks)
    pen.label(pen.locale.degrees(tick), { x: lanes.plot.x - 5, y: y(tick) + 4 }, style);
}
