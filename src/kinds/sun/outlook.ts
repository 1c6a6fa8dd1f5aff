// How fine a sunset or sunrise may be. It is a rule of thumb, never tested against real ones.
import { z } from 'zod';
import { minBy } from '../../core/numbers.ts';
import { HOUR_MS } from '../../core/time.ts';
import {
  type Coordinates,
  defineDataset,
  instantSchema,
  measureSchema,
  openMeteoPlace,
} from '../../weather/index.ts';
import { placeKey, readOpenMeteoSeries } from '../../weather/index.ts';
import { fetchMetnoForecast } from '../../weather/providers/metno.ts';

const HOURS_AHEAD = 48;
const VARIABLES = ['cloud_cover_low', 'cloud_cover_mid', 'cloud_cover_high', 'precipitation'];

/** Cover in per cent, and rain in mm an hour. */
const LIMITS = {
  rain: 0.2,
  hidingLow: 75,
  hidingMiddle: 90,
  dullingLow: 40,
  clearLow: 20,
  someUpper: 15,
  ampleUpper: 40,
  overcastUpper: 90,
};

export const GRADES = ['poor', 'fair', 'good', 'great'] as const;

const hourSchema = z.object({
  time: instantSchema,
  low: measureSchema,
  middle: measureSchema,
  high: measureSchema,
  precipitation: measureSchema,
});

export type CloudLayers = z.infer<typeof hourSchema>;

export interface Outlook {
  grade: (typeof GRADES)[number];
  reason: 'hidden' | 'lowCloud' | 'clearSky' | 'upperCloud';
}

export function readCloudLayers(body: unknown): CloudLayers[] {
  const series = readOpenMeteoSeries(body, 'hourly');
  const [low, middle, high, precipitation] = VARIABLES.map((name) => series.column(name));
  return series.times.map((time, hour) => ({
    time,
    low: low?.[hour] ?? null,
    middle: middle?.[hour] ?? null,
    high: high?.[hour] ?? null,
    precipitation: precipitation?.[hour] ?? null,
  }));
}

export const cloudLayers = defineDataset<Coordinates, CloudLayers[]>({
  name: 'cloud-layers',
  schema: z.array(hourSchema),
  key: placeKey,
  freshMs: HOUR_MS,
  staleUpToMs: 3 * HOUR_MS,
  followsProviderOrder: true,
  sources: [
    {
      provider: 'open-meteo',
      api: 'forecast',
      weight: 1,
      async fetch(place, { get }) {
        const params = { ...openMeteoPlace(place), hourly: VARIABLES, forecast_hours: HOURS_AHEAD };
        return readCloudLayers((await get({ params })).body);
      },
    },
    {
      provider: 'metno',
      async fetch(place, context) {
        const { steps } = await fetchMetnoForecast(place, context);
        const hourly = steps.filter(({ hours }) => hours === 1);
        return hourly.map(({ time, clouds, precipitation }) => ({
          time,
          ...clouds,
          precipitation,
        }));
      },
    },
  ],
});

/** High cloud catches the light, and low cloud keeps it out. Absent if the hour's cloud is not known. */
export function judgeSky(hours: readonly CloudLayers[], instant: number): Outlook | undefined {
  const distance = ({ time }: CloudLayers): number => Math.abs(time - instant);
  const nearest = minBy(
    hours.filter((hour) => distance(hour) <= HOUR_MS),
    distance,
  );
  const { low = null, middle = null, high = null, precipitation } = nearest ?? {};
  if (low === null || middle === null || high === null) return undefined;

  const isHidden =
    (precipitation ?? 0) >= LIMITS.rain || low >= LIMITS.hidingLow || middle >= LIMITS.hidingMiddle;
  if (isHidden) return { grade: 'poor', reason: 'hidden' };
  if (low >= LIMITS.dullingLow) return { grade: 'fair', reason: 'lowCloud' };
  const upper = Math.max(middle, high);
  if (upper < LIMITS.someUpper) return { grade: 'fair', reason: 'clearSky' };
  const isGreat =
    low < LIMITS.clearLow && upper >= LIMITS.ampleUpper && upper < LIMITS.overcastUpper;
  return { grade: isGreat ? 'great' : 'good', reason: 'upperCloud' };
}
