// The scales of a nowcast, its ground and its times.
import { d } from '../../core/svg.ts';
import { MINUTE_MS, type Period, zoneOffset } from '../../core/time.ts';
import { drawTag } from '../../graphics/charts/marks.ts';
import { TIME_LABELS_HEIGHT } from '../../graphics/charts/time-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { type Nowcast, peakOf, RATES } from './model.ts';

/** In mm an hour. The scale always reaches into moderate rain, so that drizzle is no flood. */
const LEAST_TOP = 3.2;
/** Kept free over the highest bar, for its label. */
const HEADROOM = { label: 20, fromHeight: 60, least: 5 };
/** The minutes from one time to the next that are tried. */
const LABEL_STEPS = [15, 30, 60];
const LABEL_SPACING = 22;
const SCALE_BAR_HEIGHT = 3;

export interface Plot extends Size, Period {
  x(time: number): number;
  y(rate: number): number;
  /** The times that are labelled. */
  ticks: number[];
}

export function planPlot({ steps, timeZone }: Nowcast, size: Size, pen: Pen): Plot {
  const [start, end] = [steps[0]?.start ?? 0, steps.at(-1)?.end ?? 1];
  const { width } = size;
  const height = size.height - TIME_LABELS_HEIGHT - 1;
  const x = (time: number): number => ((time - start) / (end - start)) * width;
  const top = Math.max(LEAST_TOP, peakOf(steps));
  const reach = height - (height >= HEADROOM.fromHeight ? HEADROOM.label : HEADROOM.least);

  const needed = pen.measure(pen.locale.time(end, timeZone), { size: 11 }) + LABEL_SPACING;
  const minutes = LABEL_STEPS.find((step) => x(start + step * MINUTE_MS) >= needed) ?? 60;
  const offset = zoneOffset(start, timeZone);
  const ticks = steps
    .map((step) => step.start)
    .filter((time) => time > start && (time + offset) % (minutes * MINUTE_MS) === 0);
  return { width, height, start, end, x, y: (rate) => height - (rate / top) * reach, ticks };
}

/** A soft panel, or in a print the ruled paper of a rain gauge over a chequered rule. */
export function drawGround(pen: Pen, { steps }: Nowcast, plot: Plot): void {
  const { palette } = pen;
  const area = { x: 0, y: 0, width: plot.width, height: plot.height };
  const uprights = (times: readonly number[]): string =>
    times.map((time) => d`M${plot.x(time)} 0V${plot.height}`).join('');
  if (!pen.engraved) {
    pen.rect(area, { fill: palette.surface, opacity: 0.7 }, 8);
    pen.path(uprights(plot.ticks), { stroke: palette.grid, opacity: 0.55 });
    return;
  }
  pen.path(uprights(steps.slice(1).map(({ start }) => start)), {
    stroke: palette.grid,
    opacity: 0.45,
  });
  pen.path(uprights(plot.ticks), { stroke: palette.grid });
  const marks = steps
    .filter((_, index) => index % 2 === 0)
    .map(
      ({ start, end }) =>
        d`M${plot.x(start)} ${plot.height}H${plot.x(end)}v${SCALE_BAR_HEIGHT}H${plot.x(start)}z`,
    );
  pen.path(marks.join(''), { fill: palette.text });
  const outline = { stroke: palette.text, strokeWidth: 0.8 };
  pen.rect({ ...area, y: plot.height, height: SCALE_BAR_HEIGHT }, outline);
  pen.rect(area, outline);
}

/** The classes of rain whose lower edge lies within the plot. They do not hold for snow. */
export function classesShown(
  { steps }: Nowcast,
  plot: Plot,
): { name: 'moderate' | 'heavy'; y: number }[] {
  if (plot.height < 60 || steps.some(({ form }) => form === 'snow')) return [];
  return (['heavy', 'moderate'] as const)
    .map((name) => ({ name, y: plot.y(RATES[name]) }))
    .filter(({ y }) => y > 14 && y < plot.height - 8);
}

export function drawTimes(pen: Pen, { timeZone }: Nowcast, plot: Plot): void {
  const y = plot.height + TIME_LABELS_HEIGHT - 3;
  const now = pen.locale.say('common.now');
  const halfWidth = pen.measure(now, { size: 11, role: 'title' }) / 2 + 6;
  drawTag(pen, now, { x: halfWidth, y: y - 4 });
  const style = { size: 11, color: pen.palette.muted, align: 'middle' } as const;
  for (const time of plot.ticks) {
    pen.label(pen.locale.shortTime(time, timeZone), { x: plot.x(time), y }, style);
  }
}
