import { z } from 'zod';
import { isCode } from '../conditions/codes.ts';
import { isTimeZone } from './calendar.ts';

export interface Coordinates {
  lat: number;
  lon: number;
}

/** The year 2100. It keeps a stray number from becoming an invalid date. */
const LATEST_INSTANT = Date.UTC(2100, 0);

export const instantSchema = z.number().min(0).max(LATEST_INSTANT);

const code = z.number().refine(isCode).nullable();
const measure = z.number().nullable();

const daySchema = z.object({
  /** On the place's own calendar. */
  date: z.iso.date(),
  code,
  high: measure,
  low: measure,
  precipitationProbability: measure,
});

/** What every provider gives: °C, km/h, per cent and epoch milliseconds, with `null` for missing. */
export const outlookSchema = z.object({
  timeZone: z.string().refine(isTimeZone),
  current: z.object({ time: instantSchema, code, temperature: measure, wind: measure }),
  days: z.array(daySchema).max(32),
});

export type Outlook = z.infer<typeof outlookSchema>;
export type Day = z.infer<typeof daySchema>;

export interface Provider {
  /** Rejects with a `ProviderError`. */
  outlook(place: Coordinates, signal: AbortSignal): Promise<Outlook>;
}

/** Three decimals are about 100 m: finer than any model, and within MET Norway's four. */
export function roundedPlace({ lat, lon }: Coordinates): Coordinates {
  // Adding 0 turns −0 into 0.
  const round = (degrees: number): number => Math.round(degrees * 1000) / 1000 + 0;
  return { lat: round(lat), lon: round(lon) };
}

export function placeKey({ lat, lon }: Coordinates): string {
  return `${lat},${lon}`;
}
