import type { Size } from '../../graphics/layout/size.ts';
import type { ForecastSpec } from './fields.ts';
import { countDays } from './model.ts';

const USUAL = { dayWidth: 72, height: 270, margins: 40, fewestDays: 3 };
const NARROWEST_DAY = 38;
const MOST_ROWS = 4;
/** More days than this take two rows in a frame that is less than twice as wide as high. */
const LONG_STRIP = { days: 9, shape: 2 };
/** What the frame and the labels take from the days, in pixels. */
const MARGINS = { width: 24, height: 62 };
/** A row of days that shows every part. A date and a chance of precipitation add to it. */
const ROW_HEIGHT = { least: 80, date: 12, chance: 12, alone: 6, amongOthers: 26 };

export const WEEK = 7;

/** How many rows the days take in a drawing of this width. */
function rowsAt(width: number, days: number): number {
  const mostRows = Math.min(MOST_ROWS, Math.ceil(days / 2));
  let rows = 1;
  while (rows < mostRows && width < Math.ceil(days / rows) * NARROWEST_DAY) rows += 1;
  return rows;
}

/** `size` is that of the drawing, within the frame. */
export function rowsIn({ width, height }: Size, days: number): number {
  const isSquarish = days > LONG_STRIP.days && width / height < LONG_STRIP.shape;
  // The frame's padding counts as room: a day's labels are narrower than the day.
  return Math.max(rowsAt(width + MARGINS.width, days), isSquarish ? 2 : 1);
}

export function usualSize(spec: ForecastSpec): Size {
  const width = Math.max(countDays(spec), USUAL.fewestDays) * USUAL.dayWidth + USUAL.margins;
  return { width, height: USUAL.height };
}

/** The height at which this many rows show every part of every day. */
function readableHeight(spec: ForecastSpec, rows: number): number {
  const hasChances = spec.daily?.some((day) => day.precipitationProbability !== undefined) ?? true;
  const date = countDays(spec) > WEEK ? ROW_HEIGHT.date : 0;
  const spacing = rows > 1 ? ROW_HEIGHT.amongOthers : ROW_HEIGHT.alone;
  const row = ROW_HEIGHT.least + date + (hasChances ? ROW_HEIGHT.chance : 0) + spacing;
  return rows * row + MARGINS.height;
}

export function heightAt(width: number, spec: ForecastSpec): number {
  if (width < 4 * NARROWEST_DAY) return 0;
  return readableHeight(spec, rowsAt(width, countDays(spec)));
}

/** For each number of rows, from the most to one: a short frame, a readable one and a roomy one. */
export function frames(spec: ForecastSpec): Size[] {
  const days = countDays(spec);
  const widthFor = (rows: number): number =>
    Math.max(Math.ceil(days / rows), USUAL.fewestDays) * NARROWEST_DAY + 8;
  const mostRows = rowsAt(4 * NARROWEST_DAY, days);
  const wrapped = Array.from({ length: mostRows - 1 }, (_, index) => mostRows - index).flatMap(
    (rows) => [
      { width: widthFor(rows), height: rows * 56 + 8 },
      { width: widthFor(rows), height: readableHeight(spec, rows) },
    ],
  );
  const width = widthFor(1);
  const roomy = { width: Math.round(width * 1.45), height: 230 };
  const oneRow = [
    { width, height: 60 },
    { width, height: 112 },
    { width, height: readableHeight(spec, 1) },
    roomy,
  ];
  const squarish = { width: widthFor(2) * 1.4, height: readableHeight(spec, 2) * 1.4 };
  return [...wrapped, ...oneRow, ...(days > LONG_STRIP.days ? [squarish] : [])];
}
