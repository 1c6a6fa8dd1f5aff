import { maxBy } from '../../core/numbers.ts';
import type { Size } from '../../graphics/layout/size.ts';
import type { ForecastSpec } from './fields.ts';
import { countDays } from './model.ts';

export const WEEK = 7;

const USUAL = { dayWidth: 72, height: 270, margins: 40, fewestDays: 3 };
/** The least width of a day within the frame's padding, and with its share of that padding. */
const NARROWEST_DAY = { drawn: 32, framed: 38 };
/** A lower row has no room for a weekday over its icon. */
const LOWEST_LABELLED_ROW = 40;
const MOST_ROWS = 4;
/** More days than this take two rows in a frame that is less than twice as wide as high. */
const LONG_STRIP = { days: 9, shape: 2 };

/** What the frame, the labels and the credit take from the height, in pixels. */
const MARGINS_HEIGHT = 62;
/** An image's row of days that shows every part. A date and a chance of precipitation add to it. */
const ROW_HEIGHT = { least: 78, addedLine: 11.25, alone: 6, amongOthers: 26 };

/** The frames of HTML, in pixels. */
const FRAME = {
  smallest: { width: 160, height: 54 },
  /** One row: of weekdays and icons, and with highs and lows too. */
  heights: { lowest: 64, short: 112 },
  /** A wrapped row: of weekday, icon and high, and with every part. */
  rowHeights: { brief: 56, whole: 112 },
  /** Days with their labels beside their icons. */
  level: { narrowDay: 110, wideDay: 126 },
  /** Wide enough for the longest weekdays, such as Arabic's. */
  middling: { dayWidth: 45, tall: 300 },
  roomy: { dayWidth: 58, height: 230 },
  squarish: { dayWidth: 60, height: 410 },
};

function rowsAt(width: number, days: number, narrowestDay: number): number {
  const mostRows = Math.min(MOST_ROWS, Math.ceil(days / 2));
  let rows = 1;
  while (rows < mostRows && width < Math.ceil(days / rows) * narrowestDay) rows += 1;
  return rows;
}

/** How many rows the days take in the room that the frame and the labels leave them. */
export function rowsIn({ width, height }: Size, days: number): number {
  const isSquarish = days > LONG_STRIP.days && width / height < LONG_STRIP.shape;
  const rows = Math.max(rowsAt(width, days, NARROWEST_DAY.drawn), isSquarish ? 2 : 1);
  if (rows === 1 || height / rows >= LOWEST_LABELLED_ROW) return rows;
  const iconSize = (count: number): number =>
    Math.min(width / Math.ceil(days / count), height / count);
  const choices = Array.from({ length: rows }, (_, index) => index + 1);
  return maxBy(choices, iconSize) ?? rows;
}

export function usualSize(spec: ForecastSpec): Size {
  const width = Math.max(countDays(spec), USUAL.fewestDays) * USUAL.dayWidth + USUAL.margins;
  return { width, height: USUAL.height };
}

/** The height at which this many rows show every part of every day. */
function readableHeight(spec: ForecastSpec, rows: number): number {
  const hasChances = spec.daily?.some((day) => day.precipitationProbability !== undefined) ?? true;
  const addedLines = Number(hasChances) + Number(countDays(spec) > WEEK);
  const row = Math.ceil(ROW_HEIGHT.least + addedLines * ROW_HEIGHT.addedLine);
  return rows * (row + (rows > 1 ? ROW_HEIGHT.amongOthers : ROW_HEIGHT.alone)) + MARGINS_HEIGHT;
}

export function heightAt(width: number, spec: ForecastSpec): number {
  if (width < MOST_ROWS * NARROWEST_DAY.framed) return 0;
  return readableHeight(spec, rowsAt(width, countDays(spec), NARROWEST_DAY.framed));
}

/** For each number of rows, from the most to two: a square or lower frame, and one with every part. */
function wrappedFrames(days: number): Size[] {
  const { smallest, rowHeights } = FRAME;
  const wrapped: Size[] = [];
  for (let rows = rowsAt(smallest.width, days, NARROWEST_DAY.framed); rows > 1; rows -= 1) {
    const width = Math.max(smallest.width, Math.ceil(days / rows) * NARROWEST_DAY.framed);
    const heightFor = (row: number): number => rows * row + MARGINS_HEIGHT;
    wrapped.push({ width, height: Math.min(width, heightFor(rowHeights.brief)) });
    wrapped.push({ width, height: heightFor(rowHeights.whole) });
  }
  return wrapped;
}

/** One row of days, from the lowest frame to the highest. A long strip has only the narrowest of each. */
function oneRowFrames(spec: ForecastSpec): Size[] {
  const { heights, level, middling, roomy } = FRAME;
  const days = countDays(spec);
  const frame = (dayWidth: number, height: number): Size => {
    return { width: Math.max(days, USUAL.fewestDays) * dayWidth, height };
  };
  const ifShortStrip = (...sizes: Size[]): Size[] => (days > LONG_STRIP.days ? [] : sizes);
  const whole = readableHeight(spec, 1);
  return [
    frame(NARROWEST_DAY.framed, heights.lowest),
    ...ifShortStrip(frame(level.narrowDay, heights.lowest)),
    frame(NARROWEST_DAY.framed, heights.short),
    ...ifShortStrip(
      frame(middling.dayWidth, heights.short),
      frame(level.narrowDay, heights.short),
      frame(level.wideDay, heights.short),
    ),
    frame(NARROWEST_DAY.framed, whole),
    ...ifShortStrip(frame(middling.dayWidth, whole), frame(middling.dayWidth, middling.tall)),
    frame(roomy.dayWidth, roomy.height),
  ];
}

/** Each adds to the page's weight, so there is one only where a strip shows more than in the last. */
export function frames(spec: ForecastSpec): Size[] {
  const { smallest, squarish } = FRAME;
  const days = countDays(spec);
  const twoRows = { width: Math.ceil(days / 2) * squarish.dayWidth, height: squarish.height };
  const last = days > LONG_STRIP.days ? [twoRows] : [];
  return [smallest, ...wrappedFrames(days), ...oneRowFrames(spec), ...last];
}
