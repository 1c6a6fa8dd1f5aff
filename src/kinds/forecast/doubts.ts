import type { Warning } from '../../core/errors.ts';
import type { Units } from '../../core/units.ts';
import { doubt, doubtDegrees } from '../fields/doubts.ts';
import type { ForecastDay } from './fields.ts';

type Check = (day: ForecastDay, field: string, index: number) => Warning[];

/** They are not swapped: where a low is the coming night's, it can truly lie above the high. */
function doubtOrder({ high, low }: ForecastDay, field: string): Warning[] {
  if (high === null || low === null || high >= low) return [];
  const message = `"${field}" has a high of ${high}, under its low of ${low}. Both are drawn as sent.`;
  return [doubt(field, message)];
}

function doubtChance({ precipitationProbability: chance }: ForecastDay, day: string): Warning[] {
  if (!chance) return [];
  const field = `${day}.precipitation_probability`;
  const message = `No chance is above 1, so they look like fractions, but "${field}" is in per cent. Send 40 for 0.4.`;
  return [doubt(field, message)];
}

function doubtRepeat(date: string, day: string, earlier: readonly ForecastDay[]): Warning[] {
  if (!earlier.some((other) => other.date === date)) return [];
  const field = `${day}.date`;
  return [doubt(field, `"${field}" repeats ${date}. Each entry is drawn as a day of its own.`)];
}

/** Each doubt is raised once, at the first day that causes it. */
export function doubtDays(days: readonly ForecastDay[], units: Units): Warning[] {
  const findFirst = (check: Check): Warning[] =>
    days.flatMap((day, index) => check(day, `daily[${index}]`, index)).slice(0, 1);
  const mayBeFractions = days.every((day) => (day.precipitationProbability ?? 0) <= 1);
  return [
    ...findFirst(({ date }, field, index) => doubtRepeat(date, field, days.slice(0, index))),
    ...findFirst(({ high, low }, field) => [
      ...doubtDegrees(high, `${field}.high`, units),
      ...doubtDegrees(low, `${field}.low`, units),
    ]),
    ...findFirst(doubtOrder),
    ...(mayBeFractions ? findFirst(doubtChance) : []),
  ];
}
