import { z } from 'zod';
import { known, mean, sum } from '../../core/numbers.ts';
import { DAY_MS, HOUR_MS } from '../../core/time.ts';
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

export const PAST_DAYS = 30;
export const LEADS = [1, 2, 3, 4, 5, 6, 7];

const earlierRun = (variable: string, lead: number): string => `${variable}_previous_day${lead}`;
const VARIABLES = ['temperature_2m', 'precipitation'].flatMap((name) => [
  name,
  ...LEADS.map((lead) => earlierRun(name, lead)),
]);

const leadSchema = z.object({
  /** How far ahead the earlier forecast was made. */
  days: z.int(),
  /** In K: the mean absolute change over all hours. `null` past the model's horizon. */
  temperature: measureSchema,
  /** The same for each day that has any. */
  byDay: z.array(z.number()),
  /** In mm: the mean absolute change of a day's total. */
  precipitation: measureSchema,
});

const schema = z.object({ timeZone: timeZoneSchema, leads: z.array(leadSchema) });

export type Lead = z.infer<typeof leadSchema>;
export type ForecastChanges = z.infer<typeof schema>;

type Column = readonly (number | null)[];

/** The last forecast less the earlier one, for those of the hours that have both. */
function changesIn(hours: readonly number[], last: Column, earlier: Column): number[] {
  return known(
    hours.map((hour) => {
      const [now = null, then = null] = [last[hour], earlier[hour]];
      return now === null || then === null ? null : now - then;
    }),
  );
}

/** Hours after `now` are left out, since their forecast may change again. */
export function readForecastChanges(body: unknown, now: number): ForecastChanges {
  const series = readOpenMeteoSeries(body, 'hourly');
  const pastHours = [...series.times.keys()].filter((hour) => (series.times[hour] ?? now) < now);
  const days = [
    ...Map.groupBy(pastHours, (hour) => series.labels[hour]?.slice(0, 10)).values(),
  ].slice(0, PAST_DAYS);

  const leads = LEADS.map((lead): Lead => {
    const changesOf = (name: string): number[][] => {
      const [last, earlier] = [series.column(name), series.column(earlierRun(name, lead))];
      return days
        .map((hours) => changesIn(hours, last, earlier))
        .filter((changes) => changes.length > 0);
    };
    const temperatures = changesOf('temperature_2m').map((changes) => changes.map(Math.abs));
    return {
      days: lead,
      temperature: mean(temperatures.flat()),
      byDay: known(temperatures.map(mean)).map((change) => round(change, 2)),
      // Rain that only came an hour late has not changed the day's total.
      precipitation: mean(changesOf('precipitation').map((changes) => Math.abs(sum(changes)))),
    };
  });
  if (leads.every(({ temperature }) => temperature === null)) {
    throw new ProviderError('Its reply has no earlier forecasts.');
  }
  return { timeZone: series.timeZone, leads };
}

export const forecastChanges = defineDataset<Coordinates, ForecastChanges>({
  name: 'forecast-changes',
  schema,
  key: placeKey,
  freshMs: 6 * HOUR_MS,
  staleUpToMs: 2 * DAY_MS,
  sources: [
    {
      provider: 'open-meteo',
      api: 'previous-runs',
      weight: openMeteoWeight({ variables: VARIABLES.length, days: PAST_DAYS + 1 }),
      async fetch(place, { get, now }) {
        const days = { past_days: PAST_DAYS, forecast_days: 1 };
        const params = { ...openMeteoPlace(place), ...days, hourly: VARIABLES, timezone: 'auto' };
        return readForecastChanges((await get({ params })).body, now);
      },
    },
  ],
});
