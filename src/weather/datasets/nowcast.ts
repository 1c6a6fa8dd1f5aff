// Precipitation over the next two hours. Radar and model are apart, since they age at different speeds.
import { z } from 'zod';
import { HOUR_MS, MINUTE_MS } from '../../core/time.ts';
import { ProviderError, readShape } from '../calls/errors.ts';
import { type Coordinates, placeKey, roundedPlace } from '../coordinates.ts';
import { defineDataset, NOT_COVERED } from '../dataset.ts';
import { readOpenMeteoSeries } from '../providers/open-meteo-reply.ts';
import { openMeteoPlace } from '../providers/open-meteo.ts';
import { instantSchema, measureSchema } from '../schemas.ts';

const RADAR_STEP_MS = 5 * MINUTE_MS;
const MODEL_STEP_MS = 15 * MINUTE_MS;
/** A box round the Nordic radars. Within it, MET Norway says where they reach. */
const RADAR_BOX = { south: 53, north: 73, west: 0, east: 35 };
const OUTSIDE_RADAR_AREA = 422;
/** One that is past, nine that span two hours, and an hour more for when the reply is old. */
const QUARTERS_ASKED = 14;
/** Open-Meteo's cm of snow for each mm of water. */
const SNOW_PER_WATER = 0.7;
/** By the share of the water that falls as snow. */
const SNOW_SHARES = { sleet: 0.2, snow: 0.8 };
/** Radar cannot tell what falls. Below this many °C it is not called rain unless the forecast does. */
const SURELY_RAIN_FROM = 3;

const stepSchema = z.object({
  start: instantSchema,
  end: instantSchema,
  /** In mm of water an hour. */
  rate: measureSchema,
  form: z.enum(['rain', 'sleet', 'snow', 'precipitation']),
});

export type NowcastStep = z.infer<typeof stepSchema>;

const measure = z.number().nullable().catch(null);

const radarEntrySchema = z.object({
  time: z.iso.datetime({ offset: true }),
  data: z.object({
    instant: z.object({
      details: z.object({ precipitation_rate: measure, air_temperature: measure }),
    }),
    next_1_hours: z
      .object({ summary: z.object({ symbol_code: z.string() }) })
      .nullable()
      .catch(null),
  }),
});

const radarReplySchema = z.object({
  properties: z.object({
    meta: z.object({ radar_coverage: z.string().catch('ok') }),
    timeseries: z.array(radarEntrySchema).max(100),
  }),
});

function radarForm(first?: z.infer<typeof radarEntrySchema>): NowcastStep['form'] {
  const symbol = first?.data.next_1_hours?.summary.symbol_code ?? '';
  const named = (['sleet', 'snow', 'rain'] as const).find((form) => symbol.includes(form));
  const temperature = first?.data.instant.details.air_temperature ?? -Infinity;
  return named ?? (temperature >= SURELY_RAIN_FROM ? 'rain' : 'precipitation');
}

/** Where no radar reaches, the reply is a success without rates. That is not dry. */
export function readRadar(body: unknown): NowcastStep[] | typeof NOT_COVERED {
  const { meta, timeseries } = readShape(radarReplySchema, body).properties;
  if (meta.radar_coverage === 'no coverage') return NOT_COVERED;
  if (meta.radar_coverage !== 'ok') throw new ProviderError('Its radar is out of service.');
  const form = radarForm(timeseries[0]);
  const steps = timeseries.map(({ time, data }) => {
    const start = Date.parse(time);
    return {
      start,
      end: start + RADAR_STEP_MS,
      rate: data.instant.details.precipitation_rate,
      form,
    };
  });
  return steps.some(({ rate }) => rate !== null) ? steps : NOT_COVERED;
}

function modelForm(water: number | null, snowfall: number | null): NowcastStep['form'] {
  if (!water || snowfall === null) return 'precipitation';
  const share = snowfall / SNOW_PER_WATER / water;
  if (share >= SNOW_SHARES.snow) return 'snow';
  return share >= SNOW_SHARES.sleet ? 'sleet' : 'rain';
}

/** Open-Meteo stamps a sum with the end of its quarter hour. */
export function readQuarterHours(body: unknown): NowcastStep[] {
  const series = readOpenMeteoSeries(body, 'minutely_15');
  const [amounts, snowfalls] = [series.column('precipitation'), series.column('snowfall')];
  if (amounts.every((amount) => amount === null)) {
    throw new ProviderError('Its reply has no precipitation by the quarter hour.');
  }
  return series.times.map((end, index) => {
    const amount = amounts[index] ?? null;
    const rate = amount === null ? null : amount * (HOUR_MS / MODEL_STEP_MS);
    return {
      start: end - MODEL_STEP_MS,
      end,
      rate,
      form: modelForm(amount, snowfalls[index] ?? null),
    };
  });
}

export const radarNowcast = defineDataset<Coordinates, NowcastStep[]>({
  name: 'radar-nowcast',
  schema: z.array(stepSchema),
  key: placeKey,
  freshMs: RADAR_STEP_MS,
  staleUpToMs: 15 * MINUTE_MS,
  mayBeUncovered: true,
  sources: [
    {
      provider: 'metno',
      covers: ({ lat, lon }) =>
        lat >= RADAR_BOX.south &&
        lat <= RADAR_BOX.north &&
        lon >= RADAR_BOX.west &&
        lon <= RADAR_BOX.east,
      async fetch(place, { get }) {
        const { status, body } = await get({
          path: '/weatherapi/nowcast/2.0/complete',
          params: { ...roundedPlace(place) },
          expectedStatuses: [OUTSIDE_RADAR_AREA],
        });
        return status === OUTSIDE_RADAR_AREA ? NOT_COVERED : readRadar(body);
      },
    },
  ],
});

/** Its data is `null` only on a server that leaves Open-Meteo out. */
export const modelNowcast = defineDataset<Coordinates, NowcastStep[]>({
  name: 'model-nowcast',
  schema: z.array(stepSchema),
  key: placeKey,
  freshMs: MODEL_STEP_MS,
  staleUpToMs: HOUR_MS,
  mayBeUncovered: true,
  sources: [
    {
      provider: 'open-meteo',
      api: 'forecast',
      weight: 1,
      async fetch(place, { get }) {
        const asked = {
          minutely_15: 'precipitation,snowfall',
          forecast_minutely_15: QUARTERS_ASKED,
        };
        const { body } = await get({ params: { ...openMeteoPlace(place), ...asked } });
        return readQuarterHours(body);
      },
    },
  ],
});
