import { addDays } from '../../core/time.ts';
import type { Spec } from '../kind.ts';
import type { ForecastDay, ForecastSpec } from './fields.ts';
import { countDays, type Forecast, forecastOf } from './model.ts';

const FIRST_DATE = '2026-04-13';

/** Code, high, low and chance of precipitation. */
const DAYS = [
  [2, 13, 5, 10],
  [80, 12, 6, 55],
  [63, 9, 5, 90],
  [95, 14, 4, 70],
  [45, 10, -1, 15],
  [1, 18, 6, 5],
  [0, 24, 11, 0],
] as const;

export function sampleDays(count: number): ForecastDay[] {
  return Array.from({ length: count }, (_, index) => {
    const [code, high, low, precipitationProbability] = DAYS[index % DAYS.length] ?? DAYS[0];
    return { date: addDays(FIRST_DATE, index), code, high, low, precipitationProbability };
  });
}

export function usual(spec: Spec<ForecastSpec>): Forecast {
  return forecastOf(spec, sampleDays(countDays(spec)));
}

export function missing(spec: Spec<ForecastSpec>): Forecast {
  const nothing = { code: null, high: null, low: null, precipitationProbability: null };
  const days = sampleDays(countDays(spec)).map((day, index) =>
    index % 2 ? day : { ...day, ...nothing },
  );
  return forecastOf(spec, days);
}
