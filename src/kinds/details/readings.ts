import type { z } from 'zod';
import { addDays, isoInZone, startOfDate, wallTime } from '../../core/time.ts';
import { toUnits, type Units } from '../../core/units.ts';
import {
  type Fetched,
  type PresentReadings,
  presentReadings,
  type Report,
} from '../../weather/index.ts';
import { nightsWithin } from '../../weather/sun.ts';
import { isoTime, measured } from '../fields/types.ts';
import type { Dependencies, Loaded, Place } from '../kind.ts';
import { MISSING_PART_RETRY_MS, unlessUnavailable } from '../optional.ts';
import type { Detail } from './field.ts';

/** These are not in a card's one call. */
const FETCHED_APART: readonly Detail[] = [
  'gusts',
  'feels_like',
  'humidity',
  'uv',
  'pressure',
  'precipitation',
];

export interface SunTimes {
  timeZone: string;
  /** Today's. A polar day or night has neither. */
  rise: number | null;
  set: number | null;
}

/** A place's present weather in figures. What no detail asks for may be absent. */
export interface Readings extends Partial<Omit<PresentReadings, 'precipitation'>> {
  temperature: number | null;
  /** Today's, as are `low` and `precipitation`. */
  high: number | null;
  low: number | null;
  wind: number | null;
  precipitation?: number | null;
  sun?: SunTimes;
}

export function readingsOf({ current, days: [today] }: Report): Readings {
  const { high = null, low = null } = today ?? {};
  return { temperature: current.temperature, high, low, wind: current.wind };
}

function sunTimesOn(date: string, place: Place, timeZone: string): SunTimes {
  const day = { start: startOfDate(date, timeZone), end: startOfDate(addDays(date, 1), timeZone) };
  const nights = nightsWithin(place, day);
  return {
    timeZone,
    rise: nights.find(({ end }) => end < day.end)?.end ?? null,
    set: nights.findLast(({ start }) => start > day.start)?.start ?? null,
  };
}

/** What `addDetails` needs beside the report. It never rejects for an outage. */
function fetchDetails(
  details: readonly Detail[],
  place: Place,
  { weather }: Dependencies,
): Promise<Fetched<PresentReadings> | undefined> | undefined {
  if (!details.some((detail) => FETCHED_APART.includes(detail))) return undefined;
  return unlessUnavailable(weather.load(presentReadings, place));
}

/** Completes a model's readings. Those that are unavailable become dashes, for a short while. */
export async function addDetails<Model extends { readings?: Readings }>(
  loading: Promise<Loaded<Model>>,
  details: readonly Detail[],
  place: Place,
  dependencies: Dependencies,
): Promise<Loaded<Model>> {
  const fetching = fetchDetails(details, place, dependencies);
  const [loaded, fetched] = await Promise.all([loading, fetching]);
  const { model, sources = [], timeZone = 'UTC', changesAt = Infinity } = loaded;
  const now = dependencies.clock.now();
  const today = wallTime(now, timeZone).date;

  const readings = model.readings && {
    ...model.readings,
    ...fetched?.data,
    precipitation: fetched?.data.precipitation[today],
    sun: details.includes('sun') ? sunTimesOn(today, place, timeZone) : undefined,
  };
  return {
    ...loaded,
    model: { ...model, readings },
    sources: fetched ? [...sources, fetched] : sources,
    changesAt: fetching && !fetched ? Math.min(changesAt, now + MISSING_PART_RETRY_MS) : changesAt,
  };
}

const whenAsked = (what: string): typeof measured =>
  measured.describe(`${what} \`null\` unless \`details\` asks for it.`);

export const detailsData = {
  gusts: whenAsked('In the wind’s unit.'),
  feels_like: whenAsked('The apparent temperature.'),
  humidity: whenAsked('Per cent.'),
  uv: whenAsked('The UV index.'),
  pressure: whenAsked('At sea level, in hPa, or inHg for `us`.'),
  precipitation: whenAsked('Today’s.'),
  sunrise: isoTime.nullable(),
  sunset: isoTime.nullable(),
};

export function detailsDataOf(
  readings: Partial<Readings>,
  units: Units,
): z.output<z.ZodObject<typeof detailsData>> {
  const { gusts = null, feelsLike = null, humidity = null, uv = null } = readings;
  const { pressure = null, precipitation = null, sun } = readings;
  const iso = (instant: number | null = null): string | null =>
    sun && instant !== null ? isoInZone(instant, sun.timeZone) : null;
  return {
    gusts: toUnits('wind', gusts, units, 1),
    feels_like: toUnits('temperature', feelsLike, units, 1),
    humidity,
    uv,
    pressure: toUnits('pressure', pressure, units, 2),
    precipitation: toUnits('precipitation', precipitation, units, 2),
    sunrise: iso(sun?.rise),
    sunset: iso(sun?.set),
  };
}

/** Made-up readings for every detail. */
export const SAMPLE_READINGS: Readings = {
  temperature: 18,
  high: 21,
  low: 11,
  wind: 14,
  gusts: 27,
  feelsLike: 17,
  humidity: 58,
  uv: 4,
  pressure: 1016,
  precipitation: 6.7,
  sun: {
    timeZone: 'Europe/Prague',
    rise: Date.parse('2026-04-13T04:16Z'),
    set: Date.parse('2026-04-13T17:51Z'),
  },
};

export const MISSING_READINGS: Readings = { temperature: null, high: null, low: null, wind: null };
