// The forecasts of one Open-Meteo model: the coming ones, and those that it made in the past.
import { z } from 'zod';
import { DAY_MS, HOUR_MS } from '../core/time.ts';
import { HOURS_PARAMS, isComing, STALE_HOURS } from '../weather/datasets/coming-hours.ts';
import { type Coordinates, defineDataset, type EnsembleForecast } from '../weather/index.ts';
import { ensembleForecast, instantSchema, openMeteoPlace } from '../weather/index.ts';
import { openMeteoWeight, placeKey, ProviderError } from '../weather/index.ts';
import { readOpenMeteoSeries } from '../weather/index.ts';

const LEAD_DAYS = [0, 1, 2, 3, 4, 5, 6, 7];

interface ModelQuery extends Coordinates {
  model?: string;
}

interface PastQuery extends ModelQuery {
  /** `YYYY-MM-DD` in UTC, as is `last`. */
  first: string;
  last: string;
}

function modelKey(query: ModelQuery): string {
  return `${placeKey(query)},${query.model ?? ''}`;
}

/**
 * The temperature of the very model that was fitted, as an ensemble without a spread. A meteogram's
 * own hours may come from another provider, whose errors are not the same.
 */
export const modelForecast = defineDataset<ModelQuery, EnsembleForecast>({
  name: 'model-forecast',
  schema: ensembleForecast.schema,
  key: modelKey,
  freshMs: HOUR_MS,
  staleUpToMs: STALE_HOURS * HOUR_MS,
  trim: ({ steps }, now) => ({ steps: steps.filter((step) => isComing(step, now)) }),
  sources: [
    {
      provider: 'open-meteo',
      api: 'forecast',
      weight: 1,
      async fetch(query, { get }) {
        const asked = { ...HOURS_PARAMS, hourly: 'temperature_2m', models: query.model };
        const { body } = await get({ params: { ...openMeteoPlace(query), ...asked } });
        const series = readOpenMeteoSeries(body, 'hourly');
        const means = series.column('temperature_2m');
        if (means.every((mean) => mean === null)) {
          throw new ProviderError('Its reply has no temperature.');
        }
        const steps = series.times.map((time, index) => ({
          time,
          mean: means[index] ?? null,
          spread: null,
        }));
        return { steps };
      },
    },
  ],
});

const pastSchema = z.array(
  z.object({ time: instantSchema, leadHours: z.number(), mean: z.number(), spread: z.null() }),
);

function variableOf(leadDays: number): string {
  return leadDays === 0 ? 'temperature_2m' : `temperature_2m_previous_day${leadDays}`;
}

function readPastForecasts(body: unknown): z.infer<typeof pastSchema> {
  const series = readOpenMeteoSeries(body, 'hourly');
  return LEAD_DAYS.flatMap((days) => {
    const means = series.column(variableOf(days));
    return series.times.flatMap((time, index) => {
      const mean = means[index] ?? null;
      return mean === null ? [] : [{ time, leadHours: days * 24, mean, spread: null }];
    });
  });
}

export const pastForecasts = defineDataset<PastQuery, z.infer<typeof pastSchema>>({
  name: 'past-forecasts',
  schema: pastSchema,
  key: (query) => `${modelKey(query)},${query.first},${query.last}`,
  staleUpToMs: 0,
  keysKept: 1,
  sources: [
    {
      provider: 'open-meteo',
      api: 'previous-runs',
      weight({ first, last }) {
        const days = (Date.parse(last) - Date.parse(first)) / DAY_MS + 1;
        return openMeteoWeight({ variables: LEAD_DAYS.length, days });
      },
      async fetch(query, { get }) {
        const params = {
          ...openMeteoPlace(query),
          start_date: query.first,
          end_date: query.last,
          hourly: LEAD_DAYS.map(variableOf),
          models: query.model,
          timezone: 'GMT',
        };
        return readPastForecasts((await get({ params })).body);
      },
    },
  ],
});
