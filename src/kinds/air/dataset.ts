import { z } from 'zod';
import { HOUR_MS } from '../../core/time.ts';
import { type Coordinates, defineDataset, NOT_COVERED, placeKey } from '../../weather/index.ts';
import { instantSchema, measureSchema, timeZoneSchema } from '../../weather/index.ts';
import { openMeteoPlace, openMeteoWeight, readOpenMeteoSeries } from '../../weather/index.ts';
import { isInEuropeanModel } from './europe.ts';
import { PLANTS } from './pollen.ts';
import type { ScaleName } from './scales.ts';

export const HOURS_SHOWN = 24;
const STALE_HOURS = 6;
/** Enough that stale data still reaches as far. */
const HOURS_ASKED = HOURS_SHOWN + STALE_HOURS + 2;

export const POLLUTANTS = [
  'pm2_5',
  'pm10',
  'ozone',
  'nitrogen_dioxide',
  'sulphur_dioxide',
  'carbon_monoxide',
] as const;
export type PollutantName = (typeof POLLUTANTS)[number];

/** Each index's variable, and the pollutants that it rates. */
const INDICES: Readonly<Record<ScaleName, { variable: string; rates: readonly PollutantName[] }>> =
  {
    us: { variable: 'us_aqi', rates: POLLUTANTS },
    eu: {
      variable: 'european_aqi',
      rates: POLLUTANTS.filter((name) => name !== 'carbon_monoxide'),
    },
  };

const column = z.array(measureSchema);
const schema = z.object({
  timeZone: timeZoneSchema,
  /** Every column has one value for each of these. */
  times: z.array(instantSchema),
  indices: column,
  /** Concentrations are in µg/m³. */
  pollutants: z.array(
    z.object({ name: z.enum(POLLUTANTS), indices: column, concentrations: column }),
  ),
  /** In grains/m³. */
  pollen: z.array(z.object({ plant: z.enum(PLANTS), grains: column })),
});

export type AirQuality = z.infer<typeof schema>;

interface Query {
  place: Coordinates;
  scale: ScaleName;
}

function variablesFor({ place, scale }: Query): string[] {
  const { variable, rates } = INDICES[scale];
  const pollen = isInEuropeanModel(place) ? PLANTS.map((plant) => `${plant}_pollen`) : [];
  return [variable, ...rates.flatMap((name) => [name, `${variable}_${name}`]), ...pollen];
}

export function readAirQuality(body: unknown, scale: ScaleName): AirQuality {
  const { variable, rates } = INDICES[scale];
  const series = readOpenMeteoSeries(body, 'hourly');
  return {
    timeZone: series.timeZone,
    times: series.times,
    indices: series.column(variable),
    pollutants: rates.map((name) => ({
      name,
      indices: series.column(`${variable}_${name}`),
      concentrations: series.column(name),
    })),
    pollen: PLANTS.map((plant) => ({ plant, grains: series.column(`${plant}_pollen`) })),
  };
}

/** The model is global, but a self-hosted server has only what its owner syncs. */
export const airQuality = defineDataset<Query, AirQuality>({
  name: 'air-quality',
  schema,
  key: ({ place, scale }) => `${placeKey(place)},${scale}`,
  freshMs: HOUR_MS,
  staleUpToMs: STALE_HOURS * HOUR_MS,
  mayBeUncovered: true,
  sources: [
    {
      provider: 'open-meteo',
      api: 'air-quality',
      weight: (query) => openMeteoWeight({ variables: variablesFor(query).length, days: 2 }),
      async fetch(query, { get }) {
        const hours = { timezone: 'auto', past_hours: 1, forecast_hours: HOURS_ASKED };
        const params = { ...openMeteoPlace(query.place), ...hours, hourly: variablesFor(query) };
        const air = readAirQuality((await get({ params })).body, query.scale);
        return air.indices.some((index) => index !== null) ? air : NOT_COVERED;
      },
    },
  ],
});
