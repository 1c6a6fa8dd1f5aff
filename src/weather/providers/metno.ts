import { z } from 'zod';
import { metnoCode } from '../../conditions/vocabularies/metno.ts';
import { readShape } from '../calls/errors.ts';
import { roundedPlace, type Coordinates } from '../coordinates.ts';
import type { SourceContext } from '../dataset.ts';

const KMH_PER_METRE_A_SECOND = 3.6;
/** Unlike `compact`, it has the extremes between the six-hourly steps of later days. */
const FORECAST_PATH = '/weatherapi/locationforecast/2.0/complete';

const measure = z.number().nullable().catch(null);

const periodSchema = z.object({
  summary: z.object({ symbol_code: z.string().catch('') }).optional(),
  details: z
    .object({
      air_temperature_max: measure,
      air_temperature_min: measure,
      precipitation_amount: measure,
      probability_of_precipitation: measure,
    })
    .optional(),
});

const entrySchema = z.object({
  time: z.iso.datetime({ offset: true }),
  data: z.object({
    instant: z.object({
      details: z.object({
        air_temperature: measure,
        air_temperature_percentile_10: measure,
        air_temperature_percentile_90: measure,
        wind_speed: measure,
        wind_speed_of_gust: measure,
        wind_from_direction: measure,
        relative_humidity: measure,
        cloud_area_fraction_low: measure,
        cloud_area_fraction_medium: measure,
        cloud_area_fraction_high: measure,
        air_pressure_at_sea_level: measure,
        ultraviolet_index_clear_sky: measure,
      }),
    }),
    next_1_hours: periodSchema.optional(),
    next_6_hours: periodSchema.optional(),
  }),
});

const replySchema = z.object({
  properties: z.object({ timeseries: z.array(entrySchema).min(1).max(500) }),
});

/** An instant and the hours that follow it: one at first, six on later days, none at the end. */
export interface MetnoStep {
  time: number;
  hours: number;
  temperature: number | null;
  p10: number | null;
  p90: number | null;
  high: number | null;
  low: number | null;
  code: number | null;
  precipitation: number | null;
  precipitationProbability: number | null;
  windSpeed: number | null;
  windGusts: number | null;
  windDirection: number | null;
  humidity: number | null;
  pressure: number | null;
  clearSkyUv: number | null;
  /** The cover of each layer, in per cent. */
  clouds: Record<'low' | 'middle' | 'high', number | null>;
}

function toKmh(metresASecond: number | null): number | null {
  return metresASecond === null ? null : metresASecond * KMH_PER_METRE_A_SECOND;
}

function readStep({ time, data }: z.infer<typeof entrySchema>): MetnoStep {
  const instant = data.instant.details;
  const following = data.next_1_hours ?? data.next_6_hours;
  const laterHours = data.next_6_hours ? 6 : 0;
  return {
    time: Date.parse(time),
    hours: data.next_1_hours ? 1 : laterHours,
    temperature: instant.air_temperature,
    p10: instant.air_temperature_percentile_10,
    p90: instant.air_temperature_percentile_90,
    high: following?.details?.air_temperature_max ?? null,
    low: following?.details?.air_temperature_min ?? null,
    code: metnoCode(following?.summary?.symbol_code ?? '') ?? null,
    precipitation: following?.details?.precipitation_amount ?? null,
    precipitationProbability: following?.details?.probability_of_precipitation ?? null,
    windSpeed: toKmh(instant.wind_speed),
    windGusts: toKmh(instant.wind_speed_of_gust),
    windDirection: instant.wind_from_direction,
    humidity: instant.relative_humidity,
    pressure: instant.air_pressure_at_sea_level,
    clearSkyUv: instant.ultraviolet_index_clear_sky,
    clouds: {
      low: instant.cloud_area_fraction_low,
      middle: instant.cloud_area_fraction_medium,
      high: instant.cloud_area_fraction_high,
    },
  };
}

/** Reads a reply of Locationforecast 2.0, `compact` or `complete`. */
export function readMetnoSteps(body: unknown): MetnoStep[] {
  return readShape(replySchema, body).properties.timeseries.map(readStep);
}

/** All data sets that come from this forecast share one call. */
export async function fetchMetnoForecast(
  place: Coordinates,
  { get, timeZoneAt }: SourceContext,
): Promise<{ timeZone: string; steps: MetnoStep[] }> {
  const { body } = await get({ path: FORECAST_PATH, params: { ...roundedPlace(place) } });
  // MET Norway speaks only UTC.
  return { steps: readMetnoSteps(body), timeZone: await timeZoneAt(place) };
}
