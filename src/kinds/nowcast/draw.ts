import { clamp, maxBy } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import { drawDrop } from '../../graphics/charts/marks.ts';
import { drawMessage } from '../../graphics/drawing/heading.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area, Size } from '../../graphics/layout/size.ts';
import {
  findSpell,
  isDry,
  isWet,
  leadingSteps,
  type Nowcast,
  type Spell,
  type Step,
} from './model.ts';
import { classesShown, drawGround, drawTimes, planPlot, type Plot } from './plot.ts';

const LEAST_BAR_HEIGHT = 3.5;
const ICON_CODES = { rain: 63, sleet: 69, snow: 73, precipitation: undefined };
const LABELS_FROM_HEIGHT = 40;

function barOf({ start, end, rate }: Step, plot: Plot): Area {
  const span = plot.x(end) - plot.x(start);
  const gap = Math.min(3, span * 0.16);
  const height = Math.max(LEAST_BAR_HEIGHT, plot.height - plot.y(rate ?? 0));
  return { x: plot.x(start) + gap / 2, y: plot.height - height, width: span - gap, height };
}

function barPath({ x, y, width, height }: Area, mostRadius: number): string {
  const radius = Math.min(mostRadius, width / 2, height);
  if (radius === 0) return d`M${x} ${y}h${width}v${height}h${-width}z`;
  const top = d`q0 ${-radius} ${radius} ${-radius}h${width - 2 * radius}q${radius} 0 ${radius} ${radius}`;
  return d`M${x} ${y + height}V${y + radius}` + top + d`V${y + height}z`;
}

/** A bar is as wide as its source's step. A dry step has a stub, and an unknown one dots. */
function drawSteps(pen: Pen, { steps }: Nowcast, plot: Plot): void {
  const { water, wet, text, muted, background } = pen.palette;
  const bars = steps.filter(isWet).map((step) => barOf(step, plot));
  const outline = bars.map((bar) => barPath(bar, pen.engraved ? 0 : 4)).join('');
  if (outline && pen.engraved) {
    pen.path(outline, { fill: background });
    pen.path(outline, { fill: pen.hatch(water, { weight: 1.3 }), stroke: text, strokeWidth: 0.7 });
  } else if (outline) {
    const along = { from: { x: 0, y: plot.height }, to: { x: 0, y: 0 } };
    pen.path(outline, { fill: pen.gradient([water, wet], along) });
  }
  for (const bar of bars) pen.reserve(bar);

  const strokes = (some: readonly Step[], y: number): string =>
    some
      .map((step) => barOf(step, plot))
      .map(({ x, width }) => d`M${x} ${y}h${width}`)
      .join('');
  if (!pen.engraved) {
    pen.path(strokes(steps.filter(isDry), plot.height - 1), {
      stroke: muted,
      strokeWidth: 2,
      opacity: 0.45,
    });
  }
  const gaps = steps.filter(({ rate }) => rate === null);
  pen.path(strokes(gaps, plot.height - 4), { stroke: muted, dash: [1, 3] });
}

/** A post at the moment that the headline speaks of, with its time and what falls. */
function markChange(pen: Pen, spell: Spell, time: number, model: Nowcast, plot: Plot): void {
  const x = plot.x(time);
  const clock = pen.locale.shortTime(time, model.timeZone);
  const text = model.source === 'model' ? pen.locale.say('nowcast.about', { time: clock }) : clock;
  const style = { size: plot.height >= 110 ? 14 : 12, role: 'title', halo: pen.engraved } as const;
  const drySide =
    time === spell.start
      ? ({ x: x - 4, align: 'end' } as const)
      : ({ x: x + 4, align: 'start' } as const);
  const y = plot.height * 0.66;
  const box = pen.label(
    text,
    [
      { x, y, align: 'middle' },
      { ...drySide, y },
    ],
    style,
  );
  if (!box) return;
  const isOverPost = box.x < x && x < box.x + box.width;
  const top = isOverPost ? y + 5 : box.y;
  pen.line({ x, y: top }, { x, y: plot.height }, { stroke: pen.palette.text, strokeWidth: 1.2 });
  pen.reserve({ x, y: top, width: 1, height: plot.height - top });

  const code = ICON_CODES[spell.form];
  const size = clamp(plot.height * 0.24, 26, 56);
  const icon = {
    x: box.x + (box.width - size) / 2,
    y: box.y - size - 2,
    width: size,
    height: size,
  };
  if (code === undefined || time !== spell.start || icon.y < 0 || !pen.isFree(icon)) return;
  pen.icon(code, { x: icon.x + size / 2, y: icon.y + size / 2 }, size);
}

function labelPeak(pen: Pen, { steps }: Nowcast, plot: Plot): void {
  const peak = maxBy(steps.filter(isWet), ({ rate }) => rate);
  if (!peak) return;
  const { x, y, width } = barOf(peak, plot);
  const text = pen.locale.measure('precipitationRate', peak.rate);
  const style = {
    size: 12,
    role: 'title',
    color: pen.palette.wet,
    align: 'middle',
    halo: pen.engraved,
  } as const;
  const margin = pen.measure(text, style) / 2 + 3;
  pen.label(text, { x: clamp(x + width / 2, margin, plot.width - margin), y: y - 4 }, style);
}

/** Names the longest stretch that is dry, and the longest of which nothing is known. */
function labelStretches(pen: Pen, { steps }: Nowcast, plot: Plot): void {
  const style = {
    size: 12,
    role: 'aside',
    color: pen.palette.muted,
    align: 'middle',
    halo: pen.engraved,
  } as const;
  const stretches = [
    { text: pen.locale.say('nowcast.dry'), test: isDry },
    { text: pen.locale.say('meteogram.noReadings'), test: ({ rate }: Step) => rate === null },
  ];
  for (const { text, test } of stretches) {
    const runs = steps.map((_, index) => leadingSteps(steps.slice(index), test));
    const run = maxBy(runs, ({ length }) => length) ?? [];
    const [left, right] = [plot.x(run[0]?.start ?? 0), plot.x(run.at(-1)?.end ?? 0)];
    if (pen.measure(text, style) > right - left) continue;
    pen.label(text, { x: (left + right) / 2, y: plot.height - 10 }, style);
  }
}

/** A drop that is struck out, for a plot that would else be empty. */
function markAllDry(pen: Pen, plot: Plot): void {
  const { muted, background, surface } = pen.palette;
  const half = Math.min(30, plot.height * 0.2);
  pen.pin({ x: plot.width / 2, y: plot.height * 0.52 }, (centre) => {
    drawDrop(
      centre,
      { x: 0, y: half },
      2 * half,
      pen.engraved ? centre.hatch(muted, { angle: 0, weight: 1.2 }) : muted,
    );
    const stroke = d`M${-half} ${-half * 0.7}L${half} ${half}`;
    centre.path(stroke, { stroke: pen.engraved ? background : surface, strokeWidth: half * 0.34 });
    centre.path(stroke, { stroke: muted, strokeWidth: half * 0.12, round: true });
  });
}

export function draw(model: Nowcast, size: Size, pen: Pen): void {
  const { locale, palette } = pen;
  if (model.source === null) {
    drawMessage(pen, locale.say('nowcast.notCoveredMeaning'), size, {
      size: 12,
      role: 'aside',
      color: palette.muted,
    });
    return;
  }
  const plot = planPlot(model, size, pen);
  const classes = classesShown(model, plot);
  drawGround(pen, model, plot);
  const levels = classes.map(({ y }) => d`M0 ${y}H${plot.width}`).join('');
  pen.path(levels, { stroke: palette.muted, dash: [2, 3], opacity: 0.55 });
  drawSteps(pen, model, plot);
  drawTimes(pen, model, plot);
  if (plot.height < LABELS_FROM_HEIGHT) return;

  if (model.steps.every(isDry)) markAllDry(pen, plot);
  const spell = findSpell(model.steps);
  labelPeak(pen, model, plot);
  for (const time of [spell?.start, spell?.end]) {
    if (spell && typeof time === 'number') markChange(pen, spell, time, model, plot);
  }
  labelStretches(pen, model, plot);
  const style = { size: 11, role: 'aside', color: palette.muted, halo: pen.engraved } as const;
  for (const { name, y } of classes) {
    const places = [
      { x: 7, y: y - 4 },
      { x: plot.width - 7, y: y - 4, align: 'end' },
    ] as const;
    pen.label(locale.say(`nowcast.${name}`), places, style);
  }
}
