import { z } from 'zod';
import { known, sum } from '../../core/numbers.ts';
import { HOUR_MS, wallTime } from '../../core/time.ts';
import { ProviderError, readShape } from '../calls/errors.ts';
import { type Coordinates, placeKey } from '../coordinates.ts';
import { defineDataset } from '../dataset.ts';
import { fetchMetnoForecast, type MetnoStep } from '../providers/metno.ts';
import { readOpenMeteoSeries, toMetric, unitsSchema } from '../providers/open-meteo-reply.ts';
import { openMeteoPlace } from '../providers/open-meteo.ts';
import { measureSchema } from '../schemas.ts';
import { isComing } from './coming-hours.ts';

const OPEN_METEO_PARAMS = {
  current: 'apparent_temperature,relative_humidity_2m,pressure_msl,uv_index,wind_gusts_10m',
  daily: 'precipitation_sum',
  timezone: 'auto',
  // Tomorrow's is for the minutes after midnight.
  forecast_days: 2,
};

const schema = z.object({
  /** °C. */
  feelsLike: measureSchema,
  /** Per cent. */
  humidity: measureSchema,
  /** hPa at sea level. */
  pressure: measureSchema,
  uv: measureSchema,
  /** km/h. */
  gusts: measureSchema,
  /** mm, by the place's date. */
  precipitation: z.record(z.string(), measureSchema),
});

export type PresentReadings = z.infer<typeof schema>;

const currentSchema = z.object({ current: z.looseObject({}), current_units: unitsSchema });

export function readPresentReadings(body: unknown): PresentReadings {
  const { current, current_units: units } = readShape(currentSchema, body);
  const read = (name: string): number | null => toMetric(current[name], units[name]);
  const days = readOpenMeteoSeries(body, 'daily');
  const sums = days.column('precipitation_sum');
  return {
    feelsLike: read('apparent_temperature'),
    humidity: read('relative_humidity_2m'),
    pressure: read('pressure_msl'),
    uv: read('uv_index'),
    gusts: read('wind_gusts_10m'),
    precipitation: Object.fromEntries(days.labels.map((date, day) => [date, sums[day] ?? null])),
  };
}

/** Steadman's apparent temperature in the shade. */
function apparentTemperature({ temperature, humidity, windSpeed }: MetnoStep): number | null {
  if (temperature === null || humidity === null || windSpeed === null) return null;
  const saturation = 6.105 * Math.exp((17.27 * temperature) / (237.7 + temperature));
  return temperature + 0.33 * (humidity / 100) * saturation - 0.7 * (windSpeed / 3.6) - 4;
}

/** MET Norway has no past hours, so its day's precipitation is what has yet to fall. */
export function readingsFromMetno(
  steps: readonly MetnoStep[],
  timeZone: string,
  now: number,
): PresentReadings {
  const coming = steps.filter((step) => isComing(step, now) && step.time < now + 48 * HOUR_MS);
  const [present] = coming;
  if (!present) throw new ProviderError('Its reply has nothing for the present.');
  const days = Map.groupBy(coming, ({ time }) => wallTime(time, timeZone).date);
  const sums = [...days].map(([date, hours]) => {
    const amounts = known(hours.map(({ precipitation }) => precipitation));
    return [date, amounts.length > 0 ? sum(amounts) : null] as const;
  });
  return {
    feelsLike: apparentTemperature(present),
    humidity: present.humidity,
    pressure: present.pressure,
    uv: present.clearSkyUv,
    gusts: present.windGusts,
    precipitation: Object.fromEntries(sums),
  };
}

/** What `details` shows beyond a card's one call. */
export const presentReadings = defineDataset<Coordinates, PresentReadings>({
  name: 'present-readings',
  schema,
  key: placeKey,
  staleUpToMs: 3 * HOUR_MS,
  followsProviderOrder: true,
  sources: [
    {
      provider: 'open-meteo',
      api: 'forecast',
      weight: 1,
      async fetch(place, { get }) {
        const { body } = await get({ params: { ...openMeteoPlace(place), ...OPEN_METEO_PARAMS } });
        return readPresentReadings(body);
      },
    },
    {
      provider: 'metno',
      async fetch(place, context) {
        const { steps, timeZone } = await fetchMetnoForecast(place, context);
        return readingsFromMetno(steps, timeZone, context.now);
      },
    },
  ],
});
