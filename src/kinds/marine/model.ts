import { HOUR_MS, MINUTE_MS, type Period } from '../../core/time.ts';
import { nightsWithin } from '../../weather/sun.ts';
import type { Place } from '../kind.ts';
import type { SeaForecast, Wind, WindHours } from './datasets.ts';
import { findTides, type Tide } from './tides.ts';

export const DEFAULT_HOURS = 48;
/** The mark of the present moves in steps of this, so that a drawn graphic can be cached. */
export const NOW_STEP_MS = 15 * MINUTE_MS;
export const NO_WIND: Wind = { speed: null, gusts: null, direction: null };

export interface MarineSpec {
  hours?: number;
}

export type SeaHour = SeaForecast['hours'][number] & { wind: Wind };

export interface Marine {
  timeZone: string;
  now: number;
  /** From the present one. A place that is not covered has none. */
  hours: SeaHour[];
  /** The hour after the last, at whose start the curves end. */
  closing?: SeaHour;
  tides: Tide[];
  nights: Period[];
}

export function periodOf(hours: readonly SeaHour[]): Period {
  const start = hours[0]?.time ?? 0;
  return { start, end: start + hours.length * HOUR_MS };
}

/** The next `count` hours, from the one that holds `now`. Absent if none has waves. */
export function marineAt(
  sea: SeaForecast,
  winds: WindHours,
  { place, now, count }: { place: Place; now: number; count: number },
): Marine | undefined {
  // The two may be stamped on different minutes of the hour, as off India.
  const hourOf = (time: number): number => Math.floor(time / HOUR_MS);
  const windByHour = new Map(winds.map(({ time, wind }) => [hourOf(time), wind]));
  const coming = sea.hours
    .filter(({ time }) => time + HOUR_MS > now)
    .slice(0, count + 1)
    .map((hour) => ({ ...hour, wind: windByHour.get(hourOf(hour.time)) ?? NO_WIND }));
  const hours = coming.slice(0, count);
  if (hours.every(({ waves }) => waves.height === null)) return undefined;

  const { start, end } = periodOf(hours);
  return {
    timeZone: sea.timeZone,
    now: Math.max(start, now - (now % NOW_STEP_MS)),
    hours,
    closing: coming[count],
    tides: findTides(sea.hours).filter(({ time }) => time >= start && time < end),
    nights: nightsWithin(place, { start, end }),
  };
}
