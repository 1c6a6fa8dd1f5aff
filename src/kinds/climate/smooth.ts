import { DAYS_IN_YEAR } from './calendar.ts';
import type { DailyMeans, DayValues } from './datasets.ts';

/** Thirty years still leave a day's mean noisy, so it leans on this many days to either side. */
const REACH = 15;

/**
 * The height at `day` of a straight line through the days round it, the nearer counting more.
 * Unlike a running mean, it stays true at the edge of what has been fetched.
 */
function smoothAt(
  byDay: ReadonlyMap<number, DayValues>,
  day: number,
  name: keyof DayValues,
): number | null {
  const sums = { weight: 0, x: 0, xx: 0, y: 0, xy: 0 };
  for (let offset = -REACH; offset <= REACH; offset++) {
    const value = byDay.get((day + offset + DAYS_IN_YEAR) % DAYS_IN_YEAR)?.[name] ?? null;
    if (value === null) continue;
    const weight = REACH + 1 - Math.abs(offset);
    sums.weight += weight;
    sums.x += weight * offset;
    sums.xx += weight * offset * offset;
    sums.y += weight * value;
    sums.xy += weight * offset * value;
  }
  if (sums.weight === 0) return null;
  const determinant = sums.weight * sums.xx - sums.x * sums.x;
  return determinant === 0
    ? sums.y / sums.weight
    : (sums.xx * sums.y - sums.x * sums.xy) / determinant;
}

/** Gives the normal of a day of the year. */
export function createNormalFinder(means: DailyMeans): (dayOfYear: number) => DayValues {
  const byDay = new Map(means.map((values) => [values.dayOfYear, values]));
  return (day) => {
    const precipitation = smoothAt(byDay, day, 'precipitation');
    return {
      high: smoothAt(byDay, day, 'high'),
      low: smoothAt(byDay, day, 'low'),
      precipitation: precipitation === null ? null : Math.max(0, precipitation),
    };
  };
}
