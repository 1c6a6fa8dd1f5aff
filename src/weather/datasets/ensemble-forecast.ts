import { z } from 'zod';
import { HOUR_MS } from '../../core/time.ts';
import { ProviderError } from '../calls/errors.ts';
import { placeKey, type Coordinates } from '../coordinates.ts';
import { defineDataset } from '../dataset.ts';
import { readOpenMeteoSeries } from '../providers/open-meteo-reply.ts';
import { openMeteoPlace } from '../providers/open-meteo.ts';
import { instantSchema, measureSchema } from '../schemas.ts';
import { HOURS_PARAMS, isComing, STALE_HOURS } from './coming-hours.ts';

export const DEFAULT_ENSEMBLE_MODEL = 'ecmwf_ifs025_ensemble_mean';

export interface EnsembleQuery extends Coordinates {
  /** One of Open-Meteo's ensemble-mean models. */
  model?: string;
}

const stepSchema = z.object({
  time: instantSchema,
  /** The members' mean temperature in °C. */
  mean: measureSchema,
  /** Their standard deviation in K. */
  spread: measureSchema,
});

const schema = z.object({ steps: z.array(stepSchema) });

export type EnsembleForecast = z.infer<typeof schema>;

export function readEnsemble(body: unknown): EnsembleForecast {
  const series = readOpenMeteoSeries(body, 'hourly');
  const means = series.column('temperature_2m');
  const spreads = series.column('temperature_2m_spread');
  const steps = series.times.map((time, index) => ({
    time,
    mean: means[index] ?? null,
    spread: spreads[index] ?? null,
  }));
  if (steps.some(({ mean, spread }) => mean !== null && spread !== null)) return { steps };
  throw new ProviderError('Its reply has no ensemble mean with a spread.');
}

/** An ensemble's temperature by the hour, from the present one to 240 hours ahead. */
export const ensembleForecast = defineDataset<EnsembleQuery, EnsembleForecast>({
  name: 'ensemble-forecast',
  schema,
  key: (query) => `${placeKey(query)},${query.model ?? DEFAULT_ENSEMBLE_MODEL}`,
  // Ensembles run every six hours.
  freshMs: HOUR_MS,
  staleUpToMs: STALE_HOURS * HOUR_MS,
  trim: ({ steps }, now) => ({ steps: steps.filter((step) => isComing(step, now)) }),
  sources: [
    {
      provider: 'open-meteo',
      api: 'ensemble',
      // A model of means counts as one member.
      weight: 1,
      async fetch(query, { get }) {
        const params = {
          ...openMeteoPlace(query),
          ...HOURS_PARAMS,
          hourly: ['temperature_2m', 'temperature_2m_spread'],
          models: query.model ?? DEFAULT_ENSEMBLE_MODEL,
        };
        return readEnsemble((await get({ params })).body);
      },
    },
  ],
});
