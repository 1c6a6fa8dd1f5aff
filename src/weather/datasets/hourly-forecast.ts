import { z } from 'zod';
import { isCode } from '../../conditions/codes.ts';
import { HOUR_MS } from '../../core/time.ts';
import { ProviderError } from '../calls/errors.ts';
import { placeKey, type Coordinates } from '../coordinates.ts';
import { defineDataset } from '../dataset.ts';
import { fetchMetnoForecast, type MetnoStep } from '../providers/metno.ts';
import { readOpenMeteoSeries } from '../providers/open-meteo-reply.ts';
import {
  modelsToAsk,
  modelSuffixes,
  openMeteoPlace,
  openMeteoWeight,
} from '../providers/open-meteo.ts';
import { codeSchema, instantSchema, measureSchema, timeZoneSchema } from '../schemas.ts';
import { DAYS_ASKED, HOURS_PARAMS, isComing, STALE_HOURS } from './coming-hours.ts';

export const HOURLY_VARIABLES = [
  'temperature_2m',
  'precipitation',
  'weather_code',
  'wind_speed_10m',
  'wind_gusts_10m',
  'wind_direction_10m',
];

const stepSchema = z.object({
  /** The start of the step. */
  time: instantSchema,
  /** Its length: 1, or 6 in MET Norway's later days. */
  hours: z.number().int().positive(),
  /** °C at `time`. */
  temperature: measureSchema,
  /** The mm that fall in the step. */
  precipitation: measureSchema,
  /** The weather during the step. */
  code: codeSchema,
  /** km/h. */
  windSpeed: measureSchema,
  windGusts: measureSchema,
  /** Degrees from north, where the wind comes from. */
  windDirection: measureSchema,
  /** Percentiles of the temperature, where MET Norway has them. */
  p10: measureSchema,
  p90: measureSchema,
});

const schema = z.object({ timeZone: timeZoneSchema, steps: z.array(stepSchema) });

export type HourlyStep = z.infer<typeof stepSchema>;
export type HourlyForecast = z.infer<typeof schema>;

/**
 * Open-Meteo stamps precipitation and gusts with the end of their hour, and derives the weather
 * code from that same hour. So a step takes those three from the stamp that follows it.
 */
export function readOpenMeteoHours(body: unknown, model?: string): HourlyForecast {
  const series = readOpenMeteoSeries(body, 'hourly', modelSuffixes(model));
  const temperatures = series.column('temperature_2m');
  const speeds = series.column('wind_speed_10m');
  const directions = series.column('wind_direction_10m');
  const amounts = series.column('precipitation').slice(1);
  const gusts = series.column('wind_gusts_10m').slice(1);
  const codes = series.column('weather_code').slice(1);

  const steps = series.times.map((time, index) => ({
    time,
    hours: 1,
    temperature: temperatures[index] ?? null,
    precipitation: amounts[index] ?? null,
    code: isCode(codes[index]) ? codes[index] : null,
    windSpeed: speeds[index] ?? null,
    windGusts: gusts[index] ?? null,
    windDirection: directions[index] ?? null,
    p10: null,
    p90: null,
  }));
  // Past its horizon a model gives nulls.
  const last = steps.findLastIndex((step) => (step.temperature ?? step.code) !== null);
  return { timeZone: series.timeZone, steps: steps.slice(0, last + 1) };
}

/** MET Norway's last entry only ends the step before it. */
export function hoursFromMetno(steps: readonly MetnoStep[], timeZone: string): HourlyForecast {
  return schema.parse({ timeZone, steps: steps.filter(({ hours }) => hours > 0) });
}

function trim(forecast: HourlyForecast, now: number): HourlyForecast {
  return { ...forecast, steps: forecast.steps.filter((step) => isComing(step, now)) };
}

function requireTemperatures(forecast: HourlyForecast, now: number): HourlyForecast {
  if (trim(forecast, now).steps.some(({ temperature }) => temperature !== null)) return forecast;
  throw new ProviderError('Its reply has no temperature for the coming hours.');
}

/** From the step that holds the present to 240 hours ahead, or as far as the source goes. */
export const hourlyForecast = defineDataset<Coordinates, HourlyForecast>({
  name: 'hourly-forecast',
  schema,
  key: placeKey,
  staleUpToMs: STALE_HOURS * HOUR_MS,
  trim,
  followsProviderOrder: true,
  sources: [
    {
      provider: 'open-meteo',
      api: 'forecast',
      weight(_place, { openMeteoModel }) {
        const variables = HOURLY_VARIABLES.length * modelsToAsk(openMeteoModel).length;
        return openMeteoWeight({ variables, days: DAYS_ASKED });
      },
      async fetch(place, { get, now, settings: { openMeteoModel } }) {
        const models = openMeteoModel && modelsToAsk(openMeteoModel);
        const params = {
          ...openMeteoPlace(place),
          ...HOURS_PARAMS,
          hourly: HOURLY_VARIABLES,
          models,
        };
        const { body } = await get({ params });
        return requireTemperatures(readOpenMeteoHours(body, openMeteoModel), now);
      },
    },
    {
      provider: 'metno',
      async fetch(place, context) {
        const { steps, timeZone } = await fetchMetnoForecast(place, context);
        return requireTemperatures(hoursFromMetno(steps, timeZone), context.now);
      },
    },
  ],
});
