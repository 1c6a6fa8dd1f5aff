// Where the parts of a day go. All days of a strip share one plan, so that their parts line up.
import { clamp, sum } from '../../core/numbers.ts';
import { type Area, scaled, type Size, wholeArea } from '../../graphics/layout/size.ts';
import type { ForecastDay } from './fields.ts';
import { WEEK } from './size.ts';

/** Sizes at a unit of 1, and their least. In a short cell the last parts give way. */
export const PARTS = {
  weekday: { size: 14, floor: 11 },
  icon: { size: 52, floor: 24 },
  high: { size: 17, floor: 12 },
  low: { size: 14, floor: 11 },
  date: { size: 11, floor: 11 },
  chance: { size: 12, floor: 11 },
  bar: { size: 0, floor: 12 },
};

export type Part = keyof typeof PARTS;

export interface Plan {
  unit: number;
  /** Within a cell. */
  areas: Map<Part, Area>;
  /** Whether the labels stand beside the icon, with a level bar. */
  isLevel: boolean;
}

const LINE_HEIGHT = 1.2;
/** A narrower day is its icon alone. */
const LABELLED_FROM_WIDTH = 30;

const UPRIGHT = {
  order: ['weekday', 'date', 'icon', 'high', 'bar', 'low', 'chance'],
  /** The width of a cell, and the length of its bar, at a unit of 1. */
  width: 62,
  barLength: 28,
} as const;

const LEVEL = {
  /** A cell takes this plan if it is at least so wide, and between these heights. */
  from: { width: 100, height: 28 },
  belowHeight: 112,
  /** The labels' block at a unit of 1, and the bounds of its width. */
  labels: { width: 76, height: 68, narrowest: 58, widest: 92 },
  /** The least height of a cell that has a chance of precipitation, and of one that has a bar. */
  chanceFrom: 41,
  barFrom: 52,
  barHeight: 10,
  gap: 3,
  margin: 5,
  /** Of their lines, beside the date and the high. */
  weekdayShare: 0.7,
  lowShare: 0.45,
};

function heightOf(part: Part, unit: number): number {
  return scaled(PARTS[part], unit) * (part === 'icon' || part === 'bar' ? 1 : LINE_HEIGHT);
}

/** The parts that these days have, the most important first. */
function partsOf(days: readonly ForecastDay[]): Part[] {
  const isAbsent = (part: Part): boolean =>
    (part === 'date' && days.length <= WEEK) ||
    (part === 'chance' && days.every((day) => day.precipitationProbability === undefined));
  return (Object.keys(PARTS) as Part[]).filter((part) => !isAbsent(part));
}

/** One part above the other. The bar takes what height is left. */
function planUpright(parts: readonly Part[], cell: Size): Plan {
  let needed = 0;
  const shown = parts.filter((part) => (needed += heightOf(part, 0)) <= cell.height);
  if (cell.width < LABELLED_FROM_WIDTH || shown.length < 2) {
    return { unit: 0, areas: new Map([['icon', wholeArea(cell)]]), isLevel: false };
  }

  const hasBar = shown.includes('bar');
  const heightAt = (unit: number): number => sum(shown.map((part) => heightOf(part, unit)));
  const fullHeight = heightAt(1) + (hasBar ? UPRIGHT.barLength : 0);
  let unit = Math.min(cell.width / UPRIGHT.width, cell.height / fullHeight);
  // Parts at their floors do not shrink with the unit, so the others must shrink further.
  while (heightAt(unit) > cell.height) unit -= 0.02;

  const spare = cell.height - heightAt(unit);
  const areas: Plan['areas'] = new Map();
  let y = hasBar ? 0 : spare / 2;
  for (const part of UPRIGHT.order.filter((one) => shown.includes(one))) {
    const height = heightOf(part, unit) + (part === 'bar' ? spare : 0);
    areas.set(part, { x: 0, y, width: cell.width, height });
    y += height;
  }
  return { unit, areas, isLevel: false };
}

/** The lines beside the icon. The first of two parts on a line takes `share` of it. */
function levelLines(
  parts: readonly Part[],
  cell: Size,
  unit: number,
): { first: Part; second?: Part; share?: number; height: number }[] {
  const date = parts.includes('date') && ({ second: 'date', share: LEVEL.weekdayShare } as const);
  const hasChance = parts.includes('chance') && cell.height >= LEVEL.chanceFrom;
  const hasBar = cell.height >= LEVEL.barFrom;
  return [
    { first: 'weekday', ...date, height: heightOf('weekday', unit) },
    { first: 'low', second: 'high', share: LEVEL.lowShare, height: heightOf('high', unit) },
    ...(hasBar ? [{ first: 'bar', height: LEVEL.barHeight } as const] : []),
    ...(hasChance ? [{ first: 'chance', height: heightOf('chance', unit) } as const] : []),
  ];
}

/** In a wide, short cell the icon has the whole height, and the labels stand beside it. */
function planLevel(parts: readonly Part[], cell: Size): Plan {
  const { labels, gap, margin } = LEVEL;
  const width = clamp(cell.width / 2, labels.narrowest, labels.widest);
  const unit = Math.min(width / labels.width, cell.height / labels.height);
  const iconSize = Math.min(cell.height, cell.width - width - gap - 2 * margin);
  const left = (cell.width - iconSize - gap - width) / 2;
  const areas: Plan['areas'] = new Map();
  areas.set('icon', { x: left, y: 0, width: iconSize, height: cell.height });

  const lines = levelLines(parts, cell, unit);
  const x = left + iconSize + gap;
  let y = (cell.height - sum(lines.map(({ height }) => height))) / 2;
  for (const { first, second, share = 1, height } of lines) {
    areas.set(first, { x, y, width: width * share, height });
    if (second) areas.set(second, { x: x + width * share, y, width: width * (1 - share), height });
    y += height;
  }
  return { unit, areas, isLevel: true };
}

export function planDays(days: readonly ForecastDay[], cell: Size): Plan {
  const { from, belowHeight } = LEVEL;
  const isWide = cell.width >= Math.max(from.width, cell.height);
  const isLevel = isWide && cell.height >= from.height && cell.height < belowHeight;
  return (isLevel ? planLevel : planUpright)(partsOf(days), cell);
}
