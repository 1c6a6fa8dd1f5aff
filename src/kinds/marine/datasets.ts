import { z } from 'zod';
import { HOUR_MS } from '../../core/time.ts';
import { type Coordinates, defineDataset, NOT_COVERED, placeKey } from '../../weather/index.ts';
import {
  instantSchema,
  measureSchema,
  ProviderError,
  timeZoneSchema,
} from '../../weather/index.ts';
import { openMeteoPlace, openMeteoWeight, readOpenMeteoSeries } from '../../weather/index.ts';

export const MOST_HOURS = 168;
const STALE_HOURS = 6;
/** A turn of the tide shows only against the hours on both sides of it. */
const TIDE_MARGIN_HOURS = 4;
const HOURS_ASKED = MOST_HOURS + STALE_HOURS + TIDE_MARGIN_HOURS;
const DAYS_ASKED = Math.ceil((HOURS_ASKED + TIDE_MARGIN_HOURS) / 24);
const PARAMS = {
  timezone: 'auto',
  past_hours: TIDE_MARGIN_HOURS,
  forecast_hours: HOURS_ASKED,
  // A cell on land would give the weaker wind of the shore.
  cell_selection: 'sea',
};

const SEA_VARIABLES = [
  'wave_height',
  'wave_period',
  'wave_direction',
  'swell_wave_height',
  'swell_wave_period',
  'swell_wave_direction',
  'sea_surface_temperature',
  'sea_level_height_msl',
];
const WIND_VARIABLES = ['wind_speed_10m', 'wind_gusts_10m', 'wind_direction_10m'];

/** In m and seconds. A direction is where they come from, in degrees. */
const wavesSchema = z.object({
  height: measureSchema,
  period: measureSchema,
  direction: measureSchema,
});

const seaSchema = z.object({
  timeZone: timeZoneSchema,
  hours: z.array(
    z.object({
      time: instantSchema,
      /** Wind sea and swell together. */
      waves: wavesSchema,
      swell: wavesSchema,
      temperature: measureSchema,
      /** In m above mean sea level. */
      level: measureSchema,
    }),
  ),
});

/** In km/h. */
const windSchema = z.object({
  speed: measureSchema,
  gusts: measureSchema,
  direction: measureSchema,
});
const windHoursSchema = z.array(z.object({ time: instantSchema, wind: windSchema }));

const noDataSchema = z.object({ reason: z.string().startsWith('No data is available') });

export type Waves = z.infer<typeof wavesSchema>;
export type Wind = z.infer<typeof windSchema>;
export type SeaForecast = z.infer<typeof seaSchema>;
export type WindHours = z.infer<typeof windHoursSchema>;

/** Inland, the reply is a success full of nulls. */
export function readSea(body: unknown): SeaForecast | typeof NOT_COVERED {
  const series = readOpenMeteoSeries(body, 'hourly');
  const columns = new Map(SEA_VARIABLES.map((name) => [name, series.column(name)]));
  const hours = series.times.map((time, index) => {
    const read = (name: string): number | null => columns.get(name)?.[index] ?? null;
    const readWaves = (prefix: string): Waves => ({
      height: read(`${prefix}_height`),
      period: read(`${prefix}_period`),
      direction: read(`${prefix}_direction`),
    });
    return {
      time,
      waves: readWaves('wave'),
      swell: readWaves('swell_wave'),
      temperature: read('sea_surface_temperature'),
      level: read('sea_level_height_msl'),
    };
  });
  const hasWaves = hours.some(({ waves }) => waves.height !== null);
  return hasWaves ? { timeZone: series.timeZone, hours } : NOT_COVERED;
}

function readWind(body: unknown): WindHours {
  const series = readOpenMeteoSeries(body, 'hourly');
  const speeds = series.column('wind_speed_10m');
  const directions = series.column('wind_direction_10m');
  // Gusts are stamped with the end of their hour.
  const gusts = series.column('wind_gusts_10m').slice(1);
  return series.times.map((time, index) => ({
    time,
    wind: {
      speed: speeds[index] ?? null,
      gusts: gusts[index] ?? null,
      direction: directions[index] ?? null,
    },
  }));
}

const CACHING = { key: placeKey, freshMs: HOUR_MS, staleUpToMs: STALE_HOURS * HOUR_MS };

export const seaForecast = defineDataset<Coordinates, SeaForecast>({
  name: 'sea-forecast',
  schema: seaSchema,
  ...CACHING,
  mayBeUncovered: true,
  sources: [
    {
      provider: 'open-meteo',
      api: 'marine',
      weight: openMeteoWeight({ variables: SEA_VARIABLES.length, days: DAYS_ASKED }),
      async fetch(place, { get }) {
        const params = { ...openMeteoPlace(place), ...PARAMS, hourly: SEA_VARIABLES };
        const { status, body } = await get({ params, expectedStatuses: [400] });
        if (status !== 400) return readSea(body);
        if (noDataSchema.safeParse(body).success) return NOT_COVERED;
        throw new ProviderError('It refused the request for waves with status 400.');
      },
    },
  ],
});

export const seaWind = defineDataset<Coordinates, WindHours>({
  name: 'sea-wind',
  schema: windHoursSchema,
  ...CACHING,
  sources: [
    {
      provider: 'open-meteo',
      api: 'forecast',
      weight: openMeteoWeight({ variables: WIND_VARIABLES.length, days: DAYS_ASKED }),
      async fetch(place, { get }) {
        const params = { ...openMeteoPlace(place), ...PARAMS, hourly: WIND_VARIABLES };
        return readWind((await get({ params })).body);
      },
    },
  ],
});
