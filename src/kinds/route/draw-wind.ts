// The wind as the traveller meets it: a band of runs, whose chevrons fly with it.
import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Paint } from '../../graphics/drawing/shapes.ts';
import type { Area } from '../../graphics/layout/size.ts';
import type { Layout } from './layout.ts';
import type { Journey } from './model.ts';
import { findRuns, findWindRuns, WIND, type WindRun } from './runs.ts';

const RUN_GAP = 2;
const CHEVRON = { pitch: 4.5, reach: 3.5, margin: 5 };
/** In km/h. Each adds a chevron. */
const CHEVRONS_FROM = [0, 12, WIND.strong];
const LABELLED_FROM_HEIGHT = 14;

/** Colour is spent on what helps and what hurts, and only a strong headwind is solid. */
function styleOf({ sort, speed }: WindRun, pen: Pen): { paint: Paint; ink: string } {
  const { background, danger, good, muted, text } = pen.palette;
  const color = { head: danger, tail: good, cross: muted, calm: muted }[sort];
  if (sort === 'head' && speed >= WIND.strong) return { paint: { fill: color }, ink: background };
  if (pen.engraved)
    return { paint: { fill: background, stroke: color, strokeWidth: 0.9 }, ink: color };
  const fill = pen.colors.mix(background, color, sort === 'calm' ? 0.08 : 0.2);
  return { paint: { fill }, ink: pen.colors.mix(color, text, 0.35) };
}

/** Chevrons about `x`, which point along the way, against it or across it. */
function chevronsPath({ sort }: WindRun, count: number, x: number): string {
  const { pitch, reach } = CHEVRON;
  const offsets = Array.from({ length: count }, (_, index) => (index - (count - 1) / 2) * pitch);
  if (sort === 'cross')
    return d`M${x - reach} -4l${reach} 3l${reach} -3m0 5l${-reach} 3l${-reach} -3`;
  const tip = sort === 'tail' ? 3 : -3;
  return offsets
    .map((offset) => d`M${x + offset - tip / 2} ${-reach}l${tip} ${reach}l${-tip} ${reach}`)
    .join('');
}

function labelRun(run: WindRun, area: Area, size: number, ink: string, pen: Pen): void {
  const { locale } = pen;
  const { sort, speed } = run;
  const side = locale.say('route.wind', { side: sort });
  const [measure, amount] = [locale.measure('wind', speed), locale.amount('wind', speed)];
  const choices =
    sort === 'calm' ? [side] : [`${side} ${measure}`, `${side} ${amount}`, measure, amount];
  const count = sort === 'cross' ? 2 : CHEVRONS_FROM.filter((least) => speed >= least).length;
  const marksWidth = sort === 'calm' ? 0 : count * CHEVRON.pitch;
  const style = { size, color: ink, role: pen.engraved ? 'aside' : 'title' } as const;
  const widthOf = (text: string): number => marksWidth + CHEVRON.margin + pen.measure(text, style);
  const text = choices.find((choice) => widthOf(choice) + CHEVRON.margin <= area.width);
  if (marksWidth + CHEVRON.margin > area.width) return;

  const left = -(text ? widthOf(text) : marksWidth) / 2;
  pen.pin({ x: area.x + area.width / 2, y: area.y + area.height / 2 }, (label) => {
    const stroke = { stroke: ink, strokeWidth: pen.engraved ? 1 : 1.5, round: true };
    if (marksWidth > 0) label.path(chevronsPath(run, count, left + marksWidth / 2), stroke);
    if (text) label.text(text, { x: left + marksWidth + CHEVRON.margin, y: size * 0.35 }, style);
  });
}

export function drawWind({ stretches }: Journey, { xOf, wind, type }: Layout, pen: Pen): void {
  const areaOf = ({ fromKm, toKm }: { fromKm: number; toKm: number }): Area => {
    const x = xOf(fromKm) + (fromKm > 0 ? RUN_GAP : 0);
    return { ...wind, x, width: xOf(toKm) - x };
  };
  const isLabelled = wind.height >= LABELLED_FROM_HEIGHT;
  for (const gap of findRuns(stretches, ({ headwind }) => headwind === null || undefined)) {
    pen.rect(areaOf(gap), { stroke: pen.palette.muted, strokeWidth: 0.7, dash: [2, 3] }, 6);
  }
  for (const run of findWindRuns(stretches)) {
    const { paint, ink } = styleOf(run, pen);
    const area = areaOf(run);
    pen.rect(area, isLabelled || run.sort === 'head' ? paint : { fill: ink, opacity: 0.6 }, 6);
    if (isLabelled) labelRun(run, area, Math.max(11, type - 1), ink, pen);
  }
}
