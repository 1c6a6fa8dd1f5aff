import { z } from 'zod';
import { mean } from '../../core/numbers.ts';
import { addDays, DAY_MS, HOUR_MS, wallTime } from '../../core/time.ts';
import { round } from '../../core/units.ts';
import {
  type Coordinates,
  defineDataset,
  measureSchema,
  openMeteoPlace,
} from '../../weather/index.ts';
import {
  openMeteoWeight,
  placeKey,
  ProviderError,
  readOpenMeteoSeries,
  timeZoneSchema,
} from '../../weather/index.ts';
import { dayOfYear, PARTS, rangesOfPart, YEARS } from './calendar.ts';

const VARIABLES = ['temperature_2m_max', 'temperature_2m_min', 'precipitation_sum'];
/** The past does not change. */
const NORMALS_KEPT_MS = 3650 * DAY_MS;

const valuesSchema = z.object({
  high: measureSchema,
  low: measureSchema,
  precipitation: measureSchema,
});
const pastSchema = z.object({
  timeZone: timeZoneSchema,
  days: z.array(valuesSchema.extend({ date: z.iso.date() })),
});
const normalsSchema = z.array(valuesSchema.extend({ dayOfYear: z.int() }));

/** °C, °C and mm. */
export type DayValues = z.infer<typeof valuesSchema>;
export type PastDays = z.infer<typeof pastSchema>;
/** Each day's mean over the years, not yet smoothed. */
export type DailyMeans = z.infer<typeof normalsSchema>;

export function readArchiveDays(body: unknown): PastDays {
  const series = readOpenMeteoSeries(body, 'daily');
  const [highs, lows, amounts] = VARIABLES.map((name) => series.column(name));
  const days = series.labels.map((date, index) => ({
    date,
    high: highs?.[index] ?? null,
    low: lows?.[index] ?? null,
    precipitation: amounts?.[index] ?? null,
  }));
  return { timeZone: series.timeZone, days };
}

function requireTemperatures(days: readonly DayValues[]): void {
  if (!days.some(({ high, low }) => high !== null && low !== null)) {
    throw new ProviderError('Its reply has no temperatures.');
  }
}

/** The days up to the place's yesterday. */
export const pastDays = defineDataset<Coordinates & { days: number }, PastDays>({
  name: 'past-days',
  schema: pastSchema,
  key: (query) => `${placeKey(query)},${query.days}`,
  freshMs: 6 * HOUR_MS,
  staleUpToMs: 2 * DAY_MS,
  sources: [
    {
      provider: 'open-meteo',
      api: 'archive',
      weight: ({ days }) => openMeteoWeight({ variables: VARIABLES.length, days }),
      async fetch(query, { get, now, timeZoneAt }) {
        const today = wallTime(now, await timeZoneAt(query)).date;
        const dates = { start_date: addDays(today, -query.days), end_date: addDays(today, -1) };
        const params = { ...openMeteoPlace(query), ...dates, daily: VARIABLES, timezone: 'auto' };
        const past = readArchiveDays((await get({ params })).body);
        requireTemperatures(past.days);
        return past;
      },
    },
  ],
});

/** A request for several ranges of dates gives a list of replies. */
export function readDailyMeans(body: unknown): DailyMeans {
  const days = [body].flat().flatMap((reply) => readArchiveDays(reply).days);
  requireTemperatures(days);
  return [...Map.groupBy(days, ({ date }) => dayOfYear(date))].map(([day, years]) => {
    const meanOf = (name: keyof DayValues): number | null => {
      const value = mean(years.map((year) => year[name]));
      return value === null ? null : round(value, 2);
    };
    return {
      dayOfYear: day,
      high: meanOf('high'),
      low: meanOf('low'),
      precipitation: meanOf('precipitation'),
    };
  });
}

/** One part of the year, over 1991 to 2020. A graphic asks only for the parts that it shows. */
export const normals = defineDataset<Coordinates & { part: number }, DailyMeans>({
  name: 'normals',
  schema: normalsSchema,
  key: (query) => `${placeKey(query)},${query.part}/${PARTS}`,
  freshMs: NORMALS_KEPT_MS,
  staleUpToMs: NORMALS_KEPT_MS,
  budget: 'normals',
  persistent: true,
  sources: [
    {
      provider: 'open-meteo',
      api: 'archive',
      weight({ part }) {
        const days = mean(rangesOfPart(part).map((range) => range.days)) ?? 0;
        return openMeteoWeight({ variables: VARIABLES.length, days, places: YEARS.length });
      },
      async fetch(query, { get }) {
        const ranges = rangesOfPart(query.part);
        const params = {
          ...openMeteoPlace(query),
          start_date: ranges.map(({ first }) => first),
          end_date: ranges.map(({ last }) => last),
          daily: VARIABLES,
          // The default changes its model in 2017, which would put a step into the normal.
          models: 'era5',
          timezone: 'auto',
        };
        return readDailyMeans((await get({ params })).body);
      },
    },
  ],
});
