import { mean } from '../../core/numbers.ts';
import type { DayValues } from './datasets.ts';
import type { ClimateDay } from './model.ts';

/** In pixels. Days that would be narrower are drawn as the mean of several. */
const LEAST_WIDTH = 7;

/** One bar: a day, or the mean of a few. */
export interface Column extends DayValues {
  normal: DayValues;
  x: number;
}

export interface DayAxis {
  left: number;
  right: number;
  dayWidth: number;
  columnWidth: number;
  daysInColumn: number;
  /** The middle of a day, by its index. */
  x: (day: number) => number;
  columns: readonly Column[];
}

function meanValues(days: readonly DayValues[]): DayValues {
  const meanOf = (name: keyof DayValues): number | null => mean(days.map((day) => day[name]));
  return { high: meanOf('high'), low: meanOf('low'), precipitation: meanOf('precipitation') };
}

export function createDayAxis(days: readonly ClimateDay[], left: number, right: number): DayAxis {
  const dayWidth = (right - left) / days.length;
  const daysInColumn = Math.ceil(LEAST_WIDTH / dayWidth);
  const count = Math.max(1, Math.floor(days.length / daysInColumn));
  const columnWidth = (right - left) / count;
  const columns = Array.from({ length: count }, (_, index) => {
    const firstOf = (column: number): number => Math.round((column * days.length) / count);
    const within = days.slice(firstOf(index), firstOf(index + 1));
    const normal = meanValues(within.map((day) => day.normal));
    return { ...meanValues(within), normal, x: left + (index + 0.5) * columnWidth };
  });
  return {
    left,
    right,
    dayWidth,
    columnWidth,
    daysInColumn,
    columns,
    x: (day) => left + (day + 0.5) * dayWidth,
  };
}
