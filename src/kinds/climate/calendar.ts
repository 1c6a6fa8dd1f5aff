// Normals are kept by the day of a leap year, and fetched in fixed parts of it, each once.
import { addDays, DAY_MS } from '../../core/time.ts';

const LEAP_YEAR = '2000';
export const DAYS_IN_YEAR = 366;
export const YEARS = Array.from({ length: 30 }, (_, index) => 1991 + index);
/** Open-Meteo counts a range of up to 46 days as a whole call, so shorter parts would cost more. */
export const PARTS = 7;

/** From 0 to 365. 1 March is 60 in every year. */
export function dayOfYear(date: string): number {
  return (Date.parse(LEAP_YEAR + date.slice(4)) - Date.parse(`${LEAP_YEAR}-01-01`)) / DAY_MS;
}

export function partOf(date: string): number {
  return Math.floor((dayOfYear(date) * PARTS) / DAYS_IN_YEAR);
}

/** A part's dates in each of the years. None begins or ends on 29 February. */
export function rangesOfPart(part: number): { first: string; last: string; days: number }[] {
  const firstDayOf = (index: number): number => Math.ceil((index * DAYS_IN_YEAR) / PARTS);
  const monthAndDay = (day: number): string => addDays(`${LEAP_YEAR}-01-01`, day).slice(4);
  return YEARS.map((year) => {
    const first = `${year}${monthAndDay(firstDayOf(part))}`;
    const last = `${year}${monthAndDay(firstDayOf(part + 1) - 1)}`;
    return { first, last, days: (Date.parse(last) - Date.parse(first)) / DAY_MS + 1 };
  });
}
