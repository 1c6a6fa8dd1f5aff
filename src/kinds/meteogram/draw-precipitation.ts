import { maxBy } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import type { Lane, Lanes } from './lanes.ts';
import { endOf, type Meteogram, type Step } from './model.ts';
import { rateOf, type Spell } from './spells.ts';

/** In mm an hour. The lane always spans this much, so that drizzle is no flood. */
const LEAST_SPAN = 4;
const LEAST_BAR_HEIGHT = 1.5;
/** A spell with less than this many mm is labelled only if the headline names it. */
const LABELLED_FROM = 1;

type BarOf = (step: Step) => Area;

/** A bar's height is its rate, so that a six-hour step does not tower over the single hours. */
export function createBarScale({ steps }: Meteogram, { axis }: Lanes, lane: Lane): BarOf {
  const span = Math.max(LEAST_SPAN, ...steps.map(rateOf));
  return (step) => {
    const [left, right] = [axis.x(step.time), axis.x(endOf(step))];
    const gap = Math.min(2, (right - left) * 0.18);
    const height = Math.max(LEAST_BAR_HEIGHT, (rateOf(step) / span) * lane.height);
    return {
      x: left + gap / 2,
      y: lane.top + lane.height - height,
      width: right - left - gap,
      height,
    };
  };
}

export function drawBars(pen: Pen, { steps }: Meteogram, barOf: BarOf): void {
  const bars = steps.filter((step) => rateOf(step) > 0).map(barOf);
  const outline = bars
    .map(({ x, y, width, height }) => d`M${x} ${y}h${width}v${height}h${-width}z`)
    .join('');
  const { water, text } = pen.palette;
  const isHatched = pen.engraved && (bars[0]?.width ?? 0) >= 4;
  if (!isHatched) return pen.path(outline, { fill: water });
  pen.path(outline, { fill: pen.hatch(water, { weight: 1.5 }), stroke: text, strokeWidth: 0.7 });
}

/** An hour without a reading is not a dry one, so it is dotted. */
export function drawGaps(pen: Pen, { steps }: Meteogram, { axis, plot }: Lanes): void {
  const y = plot.y + plot.height - 3;
  const gaps = steps.filter(({ precipitation }) => precipitation === null);
  const data = gaps.map((step) => d`M${axis.x(step.time)} ${y}H${axis.x(endOf(step))}`).join('');
  pen.path(data, { stroke: pen.palette.muted, dash: [1, 3] });
}

/** Writes each spell's total over it or beside it: the headline's first, then the wettest. */
export function labelSpells(
  pen: Pen,
  spells: readonly Spell[],
  headline: Spell | undefined,
  lanes: Lanes,
  barOf: BarOf,
): void {
  const { axis, plot } = lanes;
  const style = {
    size: lanes.hasScale ? 12 : 11,
    role: 'title',
    color: pen.palette.wet,
    halo: pen.engraved,
  } as const;
  const others = spells.filter((spell) => spell !== headline && spell.total >= LABELLED_FROM);
  const foot = plot.y + plot.height - 5;

  for (const spell of [headline, ...others.sort((a, b) => b.total - a.total)]) {
    const peak = spell && maxBy(spell.steps, rateOf);
    if (!spell || !peak || spell.total === 0) continue;
    const text = pen.locale.measure('precipitation', spell.total);
    const width = pen.measure(text, style);
    const [left, right] = [axis.x(spell.start), axis.x(spell.end)];
    const middle = (left + right) / 2;
    const over = {
      x: middle,
      y: barOf(peak).y - 4,
      align: 'middle',
      from: middle - width / 2,
    } as const;
    const beside = [
      { x: left - 4, y: foot, align: 'end', from: left - 4 - width },
      { x: right + 4, y: foot, align: 'start', from: right + 4 },
    ] as const;
    // Over a tall bar, the label would stand in the lane of the temperature.
    const isLow = over.y - style.size >= (lanes.precipitation?.top ?? 0) - 4;
    const places = (isLow ? [over, ...beside] : [...beside, over]).filter(
      ({ from }) => from >= axis.left && from + width <= axis.right,
    );
    pen.label(text, places, style);
  }
}

/** Keeps labels off the bars. */
export function reserveBars(pen: Pen, spells: readonly Spell[], barOf: BarOf): void {
  for (const step of spells.flatMap(({ steps }) => steps)) pen.reserve(barOf(step));
}
