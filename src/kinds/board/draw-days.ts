import { clamp, known } from '../../core/numbers.ts';
import { drawDot, drawRangeBar } from '../../graphics/charts/marks.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { DASH } from '../../languages/numbers.ts';
import type { ForecastDay } from '../forecast/fields.ts';
import type { Board } from './model.ts';

const ROW_HEIGHT = { least: 19, most: 46 };
const BAR = { height: 5, leastWidth: 22 };
const GAP = 5;
/** A lower chance of precipitation, in per cent, is not written. */
const CHANCE_SHOWN_FROM = 20;

/** Where each part of a row stands. */
interface Columns {
  type: number;
  iconSize: number;
  icon: number;
  /** Absent when there is no room for it. */
  chance?: number;
  lowEnd: number;
  bar: { x: number; width: number };
  highEnd: number;
  range: { coldest: number; warmest: number };
}

function nameOf({ date }: ForecastDay, index: number, pen: Pen): string {
  return index === 0 ? pen.locale.say('board.today') : pen.locale.weekday(date);
}

function planColumns(
  days: readonly ForecastDay[],
  area: Area,
  rowHeight: number,
  pen: Pen,
): Columns {
  const type = rowHeight >= 30 && area.width >= 240 ? 13 : 11;
  const widest = (texts: string[]): number =>
    Math.max(...texts.map((text) => pen.measure(text, { size: type, role: 'title' })));
  const temperatures = known(days.flatMap(({ high, low }) => [high, low]));
  const degreesWidth = widest([DASH, ...temperatures.map((value) => pen.locale.degrees(value))]);
  const iconSize = Math.min(rowHeight - 1, 32);
  const iconStart =
    area.x +
    Math.min(area.width * 0.3, widest(days.map((day, index) => nameOf(day, index, pen)))) +
    GAP;

  const afterIcon = iconStart + iconSize + GAP;
  const highEnd = area.x + area.width;
  const chanceWidth = pen.measure(pen.locale.percent(100), { size: 11 });
  const hasRoomForChance =
    highEnd - afterIcon - chanceWidth - 2 * (degreesWidth + GAP) >= BAR.leastWidth;
  const showsChance =
    hasRoomForChance &&
    days.some((day) => (day.precipitationProbability ?? 0) >= CHANCE_SHOWN_FROM);
  const lowEnd = afterIcon + (showsChance ? chanceWidth : 0) + degreesWidth;
  return {
    type,
    iconSize,
    icon: iconStart + iconSize / 2,
    chance: showsChance ? afterIcon - 2 : undefined,
    lowEnd,
    bar: { x: lowEnd + GAP, width: highEnd - degreesWidth - lowEnd - 2 * GAP },
    highEnd,
    range: { coldest: Math.min(...temperatures), warmest: Math.max(...temperatures) },
  };
}

function drawRow(day: ForecastDay, y: number, columns: Columns, pen: Pen): void {
  const { locale, palette } = pen;
  const { type: size, bar } = columns;
  const baseline = y + size * 0.35;
  if (day.code !== null) pen.icon(day.code, { x: columns.icon, y }, columns.iconSize);

  const chance = day.precipitationProbability ?? 0;
  if (columns.chance !== undefined && chance >= CHANCE_SHOWN_FROM) {
    pen.text(
      locale.percent(chance),
      { x: columns.chance, y: baseline },
      { size: 11, color: palette.wet },
    );
  }
  if (bar.width >= BAR.leastWidth) {
    const track = { ...bar, y: y - BAR.height / 2, height: BAR.height };
    drawRangeBar(pen, track, 'level', [day.high, day.low], columns.range);
  }
  pen.text(
    locale.degrees(day.low),
    { x: columns.lowEnd, y: baseline },
    { size, color: palette.muted, align: 'end' },
  );
  const highStyle = { size, role: 'title', color: palette.accent, align: 'end' } as const;
  pen.text(locale.degrees(day.high), { x: columns.highEnd, y: baseline }, highStyle);
}

/** The present temperature on today's bar. */
function markNow(temperature: number | null, y: number, { bar, range }: Columns, pen: Pen): void {
  const span = range.warmest - range.coldest;
  if (temperature === null || bar.width < BAR.leastWidth || !(span > 0)) return;
  const share = clamp((temperature - range.coldest) / span, 0, 1);
  drawDot(
    pen,
    { x: bar.x + BAR.height / 2 + share * (bar.width - BAR.height), y },
    pen.palette.text,
    2.75,
  );
}

/** A row for each day that has room, with its low and high on one scale. */
export function drawDays({ days: all, readings }: Board, area: Area, pen: Pen): void {
  const days = all.slice(0, Math.floor(area.height / ROW_HEIGHT.least));
  if (days.length === 0) return;
  const rowHeight = Math.min(ROW_HEIGHT.most, area.height / days.length);
  const columns = planColumns(days, area, rowHeight, pen);
  const maxWidth = columns.icon - columns.iconSize / 2 - GAP / 2 - area.x;

  for (const [index, day] of days.entries()) {
    const top = area.y + index * rowHeight;
    const y = top + rowHeight / 2;
    if (index > 0)
      pen.line(
        { x: area.x, y: top },
        { x: columns.highEnd, y: top },
        { stroke: pen.palette.grid, opacity: 0.6 },
      );
    const nameStyle = { size: columns.type, role: 'title', maxWidth } as const;
    pen.text(nameOf(day, index, pen), { x: area.x, y: y + columns.type * 0.35 }, nameStyle);
    drawRow(day, y, columns, pen);
    if (index === 0) markNow(readings.temperature, y, columns, pen);
  }
}
