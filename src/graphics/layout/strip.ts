// The proportions of a forecast strip, which its HTML and its images share. As on a card, a length
// is in a unit that is one pixel at the default size, and a `floor` is in pixels.
import type { Day, StripWords } from '../text/days.ts';
import { chosenSize, type Length, scaled, side, type Size } from './size.ts';

export const STRIP = {
  height: 270,
  dayWidth: 72,

  padding: 20,
  /** From a print's edge to the inside of its rules. */
  ruleInset: 10,
  heading: { size: 19, floor: 12 },
  subheading: { size: 15, floor: 10 },
  smallPrint: { size: 10, floor: 8 },
  rowGap: { size: 10, floor: 6 },
  cornerRadius: 18,
  /** The most of the heading that each takes. */
  cityShare: 0.58,
  temperatureShare: 0.3,
  /** How far the small print hangs into the padding. */
  smallPrintDrop: 5,
  /** Below this height in pixels, the heading gives way. */
  headingMinHeight: 96,
};

export const DAY = {
  /** A day's own unit is the lesser of its width and height over these. */
  unit: { width: 62, height: 190 },
  lineHeight: 1.25,
  barWidth: { size: 7, floor: 4 },
  barMargin: 3,
  /** The least size in pixels to which a long weekday shrinks. */
  smallestType: 8,
  /** In order of importance: in a short cell the last give way. */
  parts: {
    weekday: { size: 14, floor: 10 },
    icon: { size: 52, floor: 24 },
    high: { size: 17, floor: 12 },
    low: { size: 14, floor: 10 },
    date: { size: 11, floor: 9 },
    chance: { size: 12, floor: 9 },
    bar: { size: 0, floor: 14 },
  } satisfies Record<string, Length>,
};

export type DayPart = keyof typeof DAY.parts;

/** A drop of this side, in ems, stands before the chance of precipitation. */
export const DROP_SIZE = 0.56;

const NARROWEST_DAY = 38;
const MOST_ROWS = 4;
/** More days than this take two rows in a frame that is less than twice as wide as high. */
export const LONG_STRIP = { days: 9, shape: 2 };

export function partHeight(part: DayPart, unit: number): number {
  const lines = part === 'icon' || part === 'bar' ? 1 : DAY.lineHeight;
  return scaled(DAY.parts[part], unit) * lines;
}

/** The parts that these days have, each with the least cell height in which it is shown. */
export function partThresholds(days: readonly Day[]): [DayPart, number][] {
  const absent = (['date', 'chance'] as const).filter((part) => !days[0]?.[part]) as DayPart[];
  const parts = (Object.keys(DAY.parts) as DayPart[]).filter((part) => !absent.includes(part));
  let height = 0;
  return parts.map((part) => [part, Math.ceil((height += partHeight(part, 0)))]);
}

/** Each number of rows past one, with the width in pixels under which the days need it. */
export function wrappings(days: number): { rows: number; under: number }[] {
  const most = Math.min(MOST_ROWS, Math.ceil(days / 2));
  return Array.from({ length: most - 1 }, (_, index) => ({
    rows: index + 2,
    under: Math.ceil(days / (index + 1)) * NARROWEST_DAY,
  }));
}

export function rowsAt(width: number, days: number): number {
  return wrappings(days).findLast(({ under }) => width < under)?.rows ?? 1;
}

export function rowsIn({ width, height }: Size, days: number): number {
  const squarish = days > LONG_STRIP.days && width / height < LONG_STRIP.shape;
  return Math.max(rowsAt(width, days), squarish ? 2 : 1);
}

export function usualStripSize(days: number): Size {
  const width = Math.max(days, 3) * STRIP.dayWidth + 2 * STRIP.padding;
  return { width, height: STRIP.height };
}

/** The size at which a strip's unit is one pixel. A long strip wraps before its unit gets small. */
export function unitSize(usual: Size): Size {
  return { width: Math.min(usual.width, 600), height: usual.height };
}

/** The height in pixels at which this many rows show every part of every day. */
export function readableHeight(words: StripWords, rows: number): number {
  const cell = Math.max(...partThresholds(words.days).map(([, height]) => height));
  return rows * (cell + (rows > 1 ? 26 : 6)) + 62;
}

/** A width alone keeps the strip's shape, unless the days need more height to be read. */
export function stripSize(asked: Partial<Size>, words: StripWords): Size {
  const { width, height } = chosenSize(asked, usualStripSize(words.days.length));
  if (asked.height !== undefined || width < 4 * NARROWEST_DAY) return { width, height };
  const readable = readableHeight(words, rowsAt(width, words.days.length));
  return { width, height: side(Math.max(height, readable)) };
}

/** A notice's type is a share of its shorter side, and at least `floor` pixels. */
export const NOTICE = { share: 0.062, floor: 10, lines: 3 };
