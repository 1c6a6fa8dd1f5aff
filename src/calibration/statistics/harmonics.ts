// The waves of the year and of the day from which a climatology is made.
import { z } from 'zod';
import { DAY_MS, HOUR_MS } from '../../core/time.ts';

const DAYS_IN_YEAR = 365.2425;
export const FULL_YEAR_HARMONICS = 2;
/** With fewer hours than this, the daily cycle is unknown between them. */
export const LEAST_HOURS_OF_DAY = 4;
/** An hour of the day counts as seen if it came this often. */
const LEAST_TIMES_AN_HOUR = 5;

export const harmonicsSchema = z.object({
  year: z.int(),
  day: z.int(),
  /** Whether the daily cycle changes with the season. */
  crossed: z.boolean(),
});

export type Harmonics = z.infer<typeof harmonicsSchema>;

function waves(cycles: number, count: number): number[] {
  const found: number[] = [];
  for (let harmonic = 1; harmonic <= count; harmonic += 1) {
    const angle = 2 * Math.PI * harmonic * cycles;
    found.push(Math.sin(angle), Math.cos(angle));
  }
  return found;
}

/** Stored weights follow this order. */
export function termsAt(time: number, { year, day, crossed }: Harmonics): number[] {
  const yearly = waves(time / DAY_MS / DAYS_IN_YEAR, year);
  const daily = waves(time / DAY_MS, day);
  const terms = [1, ...yearly, ...daily];
  if (!crossed) return terms;
  for (const season of yearly.slice(0, 2)) terms.push(...daily.map((wave) => season * wave));
  return terms;
}

function wrap(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** The longest stretch of a cycle in which none of the positions lies. */
function longestGap(positions: readonly number[], period: number): number {
  const sorted = [...new Set(positions)].sort((a, b) => a - b);
  const [first] = sorted;
  if (first === undefined) return period;
  return Math.max(...sorted.map((at, index) => (sorted[index + 1] ?? first + period) - at));
}

/** In UTC. */
export function hoursOfDay(times: readonly number[]): number[] {
  const byHour = Map.groupBy(times, (time) => wrap(Math.floor(time / HOUR_MS), 24));
  return [...byHour].filter(([, all]) => all.length >= LEAST_TIMES_AN_HOUR).map(([hour]) => hour);
}

function countYearHarmonics(times: readonly number[]): number {
  const days = times.map((time) => Math.floor(wrap(time / DAY_MS, DAYS_IN_YEAR)));
  const gapDays = longestGap(days, DAYS_IN_YEAR);
  const spanDays = ((times.at(-1) ?? 0) - (times[0] ?? 0)) / DAY_MS;
  const isWholeYear = spanDays >= 363 && gapDays <= 45;
  if (isWholeYear) return FULL_YEAR_HARMONICS;
  return gapDays <= DAYS_IN_YEAR / 3 ? 1 : 0;
}

function countDayHarmonics(gapHours: number): number {
  if (gapHours <= 4) return 2;
  return gapHours <= 12 ? 1 : 0;
}

/** As many as the times, which are in order, can hold in place: a wave runs wild in a long gap. */
export function chooseHarmonics(times: readonly number[]): Harmonics {
  const hours = hoursOfDay(times);
  const year = countYearHarmonics(times);
  const day = countDayHarmonics(longestGap(hours, 24));
  return { year, day, crossed: year > 0 && day > 0 };
}
