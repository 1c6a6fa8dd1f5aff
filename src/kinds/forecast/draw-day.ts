import { clamp, known } from '../../core/numbers.ts';
import { drawDrop, drawRangeBar } from '../../graphics/charts/marks.ts';
import type { Pen, TextOptions } from '../../graphics/drawing/pen.ts';
import { SMALLEST_TYPE } from '../../graphics/drawing/text.ts';
import { type Area, type Point, scaled, type Size } from '../../graphics/layout/size.ts';
import { DASH } from '../../languages/numbers.ts';
import type { ForecastDay } from './fields.ts';
import { type Part, PARTS, type Plan, planDays } from './plan.ts';

const BAR = { thickness: { size: 7, floor: 4 }, margin: 3 };
/** The drop's height and the room that it takes, in ems, and the pixels to the next day's number. */
const DROP = { height: 0.74, room: 0.7, clearance: 3 };
/** A strip spaces all its chances as it would this one. */
const USUAL_CHANCE = 50;
/** From the middle of a line down to its baseline, in ems. */
const BASELINE_DROP = 0.33;
/** Widths are generous guesses, so a label may seem this many pixels wider than its day. */
const SLACK = 2;

interface WeekdayStyle {
  length: 'short' | 'narrow';
  size: number;
  capitals: boolean;
}

/** What all days of a strip share. */
export interface DayStyle extends Plan {
  weekday: WeekdayStyle;
  /** The ends of the bars' scale, in °C. */
  range: { coldest: number; warmest: number };
}

/** The fullest form, and the one size, in which every weekday fits. */
function styleWeekdays(
  days: readonly ForecastDay[],
  { unit, areas }: Plan,
  pen: Pen,
): WeekdayStyle {
  const room = areas.get('weekday')?.width ?? 0;
  const largest = scaled(PARTS.weekday, unit);
  const names = days.map(({ date }) => pen.locale.weekday(date));
  const widestInEms = (capitals: boolean): number =>
    Math.max(...names.map((name) => pen.measure(name, { size: 1, role: 'title', capitals })));

  const capitals = pen.engraved && widestInEms(true) * SMALLEST_TYPE <= room;
  const ems = widestInEms(capitals);
  if (ems * SMALLEST_TYPE > room + SLACK) return { length: 'narrow', size: largest, capitals };
  return { length: 'short', size: clamp(room / ems, SMALLEST_TYPE, largest), capitals };
}

export function styleDays(days: readonly ForecastDay[], cell: Size, pen: Pen): DayStyle {
  const plan = planDays(days, cell);
  const temperatures = known(days.flatMap(({ high, low }) => [high, low]));
  const range = { coldest: Math.min(...temperatures), warmest: Math.max(...temperatures) };
  return { ...plan, weekday: styleWeekdays(days, plan, pen), range };
}

function drawBar({ high, low }: ForecastDay, area: Area, style: DayStyle, pen: Pen): void {
  const { x, y, width, height } = area;
  const thickness = Math.round(scaled(BAR.thickness, style.unit));
  const margin = BAR.margin * style.unit;
  const track = style.isLevel
    ? {
        x: x + margin,
        y: y + (height - thickness) / 2,
        width: width - 2 * margin,
        height: thickness,
      }
    : {
        x: Math.round(x + (width - thickness) / 2),
        y: y + margin,
        width: thickness,
        height: height - 2 * margin,
      };
  drawRangeBar(pen, track, style.isLevel ? 'level' : 'upright', [high, low], style.range);
}

/** Short of room it does without the space in "50 %", and then without the drop. */
function drawChance(chance: number | null, at: Point, size: number, room: number, pen: Pen): void {
  const style = { size, color: chance ? pen.palette.wet : pen.palette.muted };
  const dropRoom = size * DROP.room;
  const fitsWithDrop = (text: string): boolean =>
    pen.measure(text, style) + dropRoom + DROP.clearance <= room;
  const spaced = pen.locale.percent(chance);
  const keepsSpace = fitsWithDrop(spaced) && fitsWithDrop(pen.locale.percent(USUAL_CHANCE));
  const text = keepsSpace ? spaced : spaced.replace(/\s/g, '');
  if (!fitsWithDrop(text)) {
    pen.text(text, at, { ...style, align: 'middle', maxWidth: room + SLACK });
    return;
  }
  const left = at.x - (pen.measure(text, style) + dropRoom) / 2 + 1;
  drawDrop(pen, { x: left + dropRoom * 0.35, y: at.y }, size * DROP.height, style.color);
  pen.text(text, { x: left + dropRoom, y: at.y }, style);
}

function drawPart(part: Part, day: ForecastDay, area: Area, style: DayStyle, pen: Pen): void {
  const { locale, palette } = pen;
  const centre = { x: area.x + area.width / 2, y: area.y + area.height / 2 };
  const size = scaled(PARTS[part === 'icon' ? 'high' : part], style.unit);
  const baseline = { x: centre.x, y: centre.y + size * BASELINE_DROP };
  function write(text: string, own: TextOptions = {}): void {
    const maxWidth = area.width + SLACK;
    pen.text(text, baseline, { size, align: 'middle', maxWidth, color: palette.muted, ...own });
  }

  switch (part) {
    case 'weekday': {
      const { length, ...type } = style.weekday;
      return write(locale.weekday(day.date, length), {
        ...type,
        role: 'title',
        color: palette.text,
      });
    }
    case 'date':
      return write(locale.number(Number(day.date.slice(-2))));
    case 'icon':
      if (day.code === null) return area.height >= size ? write(DASH) : undefined;
      return pen.icon(day.code, centre, Math.min(area.width, area.height), { animated: true });
    case 'high':
      return write(locale.degrees(day.high), { role: 'title', color: palette.accent });
    case 'bar':
      return drawBar(day, area, style, pen);
    case 'low':
      return write(locale.degrees(day.low));
    case 'chance':
      return drawChance(day.precipitationProbability ?? null, baseline, size, area.width, pen);
  }
}

/** In a frame that stretches, only an upright bar grows. The other parts are pinned to its ends. */
export function drawDay(day: ForecastDay, cell: Area, style: DayStyle, pen: Pen): void {
  const parts = [...style.areas];
  function drawParts(some: typeof parts, origin: Point, onto: Pen): void {
    for (const [part, area] of some) {
      drawPart(part, day, { ...area, x: origin.x + area.x, y: origin.y + area.y }, style, onto);
    }
  }
  function pinParts(some: typeof parts, y: number): void {
    const x = cell.width / 2;
    pen.pin({ x: cell.x + x, y: cell.y + y }, (pinned) =>
      drawParts(some, { x: -x, y: -y }, pinned),
    );
  }

  const bar = style.areas.get('bar');
  if (parts.length === 1) return drawParts(parts, cell, pen);
  if (!bar || style.isLevel) return pinParts(parts, cell.height / 2);
  const barIndex = parts.findIndex(([part]) => part === 'bar');
  pinParts(parts.slice(0, barIndex), bar.y);
  drawParts([['bar', bar]], cell, pen);
  pinParts(parts.slice(barIndex + 1), bar.y + bar.height);
}
