import { sum } from '../../core/numbers.ts';
import { drawDrop, drawRangeBar } from '../../graphics/charts/marks.ts';
import type { Pen, TextOptions } from '../../graphics/drawing/pen.ts';
import { type Area, scaled, type Size } from '../../graphics/layout/size.ts';
import { DASH } from '../../languages/numbers.ts';
import type { ForecastDay } from './fields.ts';
import { WEEK } from './size.ts';

/** Sizes in a cell of `FULL_CELL`, and their least. In a short cell the last parts give way. */
const PARTS = {
  weekday: { size: 14, floor: 11 },
  icon: { size: 52, floor: 24 },
  high: { size: 17, floor: 12 },
  low: { size: 14, floor: 11 },
  date: { size: 11, floor: 11 },
  chance: { size: 12, floor: 11 },
  bar: { size: 0, floor: 12 },
};

type Part = keyof typeof PARTS;

const TOP_TO_BOTTOM: readonly Part[] = ['weekday', 'date', 'icon', 'high', 'bar', 'low', 'chance'];
const FULL_CELL: Size = { width: 62, height: 190 };
const LINE_HEIGHT = 1.2;
const BAR = { width: { size: 7, floor: 4 }, margin: 3 };
/** A narrower day is its icon alone. */
const LABELLED_FROM_WIDTH = 24;

/** What all days share. */
interface Plan {
  unit: number;
  /** From the top of a cell. */
  parts: { part: Part; y: number; height: number }[];
  weekdayLength: 'short' | 'narrow';
  /** The ends of the bars' scale, in °C. */
  range: { coldest: number; warmest: number };
}

function heightOf(part: Part, unit: number): number {
  return scaled(PARTS[part], unit) * (part === 'icon' || part === 'bar' ? 1 : LINE_HEIGHT);
}

function partsThatFit(days: readonly ForecastDay[], cell: Size): Part[] {
  const isAbsent = (part: Part): boolean =>
    (part === 'date' && days.length <= WEEK) ||
    (part === 'chance' && days.every((day) => day.precipitationProbability === undefined));
  let needed = 0;
  return (Object.keys(PARTS) as Part[])
    .filter((part) => !isAbsent(part))
    .filter((part) => (needed += heightOf(part, 0)) <= cell.height);
}

/** Chooses the parts that have room. The bar takes what height is left. */
export function planDays(days: readonly ForecastDay[], cell: Size, pen: Pen): Omit<Plan, 'range'> {
  const shown = partsThatFit(days, cell);
  const weekdayWidth = Math.max(
    ...days.map(({ date }) => pen.measure(pen.locale.weekday(date), { size: 11, role: 'title' })),
  );
  const weekdayLength = weekdayWidth > cell.width + 2 ? 'narrow' : 'short';
  if (cell.width < LABELLED_FROM_WIDTH || shown.length < 2) {
    return { unit: 0, weekdayLength, parts: [{ part: 'icon', y: 0, height: cell.height }] };
  }

  const fullHeight = sum(shown.map((part) => heightOf(part, 1))) + (shown.includes('bar') ? 36 : 0);
  let unit = Math.min(
    cell.width / FULL_CELL.width,
    cell.height / Math.min(FULL_CELL.height, fullHeight),
  );
  const spareAt = (scale: number): number =>
    cell.height - sum(shown.map((part) => heightOf(part, scale)));
  // Parts at their floors do not shrink with the unit, so the others must shrink further.
  while (spareAt(unit) < 0) unit -= 0.02;

  const spare = spareAt(unit);
  let y = shown.includes('bar') ? 0 : spare / 2;
  const parts = TOP_TO_BOTTOM.filter((part) => shown.includes(part)).map((part) => {
    const height = heightOf(part, unit) + (part === 'bar' ? spare : 0);
    y += height;
    return { part, y: y - height, height };
  });
  return { unit, weekdayLength, parts };
}

function drawBar({ high, low }: ForecastDay, area: Area, { unit, range }: Plan, pen: Pen): void {
  const width = Math.round(scaled(BAR.width, unit));
  const margin = BAR.margin * unit;
  const x = Math.round(area.x + (area.width - width) / 2);
  const track = { x, y: area.y + margin, width, height: area.height - 2 * margin };
  drawRangeBar(pen, track, 'upright', [high, low], range);
}

function drawChance(
  chance: number | null,
  area: Area,
  style: TextOptions & { size: number },
  pen: Pen,
): void {
  const text = pen.locale.percent(chance);
  const color = chance ? pen.palette.wet : pen.palette.muted;
  const dropWidth = style.size * 0.7;
  const width = pen.measure(text, style) + dropWidth;
  pen.pin({ x: area.x + area.width / 2, y: baselineOf(area, style.size) }, (centre) => {
    if (width > area.width - 2) return void centre.text(text, { x: 0, y: 0 }, { ...style, color });
    const left = -width / 2 + 1;
    drawDrop(centre, { x: left + dropWidth * 0.35, y: 0 }, style.size * 0.74, color);
    centre.text(text, { x: left + dropWidth, y: 0 }, { ...style, color, align: 'start' });
  });
}

function baselineOf({ y, height }: Area, size: number): number {
  return y + height / 2 + size * 0.33;
}

function drawPart(part: Part, day: ForecastDay, area: Area, plan: Plan, pen: Pen): void {
  const { locale, palette } = pen;
  const centre = { x: area.x + area.width / 2, y: area.y + area.height / 2 };
  const size = scaled(PARTS[part === 'icon' ? 'high' : part], plan.unit);
  const style = { size, align: 'middle', maxWidth: area.width, color: palette.muted } as const;
  const write = (text: string, own: TextOptions = {}): void =>
    void pen.text(text, { x: centre.x, y: baselineOf(area, size) }, { ...style, ...own });

  switch (part) {
    case 'weekday': {
      const text = locale.weekday(day.date, plan.weekdayLength);
      const capitals = pen.engraved && area.width >= 42;
      return write(text, { role: 'title', color: palette.text, capitals });
    }
    case 'date':
      return write(locale.number(Number(day.date.slice(-2))));
    case 'icon':
      if (day.code === null) return area.height >= size ? write(DASH) : undefined;
      return pen.icon(day.code, centre, Math.min(area.width, area.height), { animated: true });
    case 'high':
      return write(locale.degrees(day.high), { role: 'title', color: palette.accent });
    case 'bar':
      return drawBar(day, area, plan, pen);
    case 'low':
      return write(locale.degrees(day.low));
    case 'chance':
      return drawChance(day.precipitationProbability ?? null, area, style, pen);
  }
}

export function drawDay(day: ForecastDay, cell: Area, plan: Plan, pen: Pen): void {
  for (const { part, y, height } of plan.parts) {
    drawPart(part, day, { ...cell, y: cell.y + y, height }, plan, pen);
  }
}
