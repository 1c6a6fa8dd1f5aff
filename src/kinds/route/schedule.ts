// When each stop is reached.
import { HOUR_MS } from '../../core/time.ts';
import type { Stop } from './fields.ts';
import { interpolate } from './measure.ts';

export interface Arrival extends Omit<Stop, 'time'> {
  /** Epoch milliseconds. */
  time: number;
}

/**
 * Stops keep the times that they have. Between two of those the pace is even, and beyond them it is
 * `kmPerHour`. A route without any leaves `now`.
 */
export function scheduleStops(stops: readonly Stop[], kmPerHour: number, now: number): Arrival[] {
  const fixed = stops.flatMap(({ km, time }, index) =>
    time === undefined ? [] : { index, km, time: Date.parse(time) },
  );

  function timeAt(km: number, index: number): number {
    const before = fixed.findLast((stop) => stop.index <= index);
    const after = fixed.find((stop) => stop.index > index);
    if (before && after && after.km > before.km) {
      return interpolate(before.time, after.time, (km - before.km) / (after.km - before.km));
    }
    const anchor = before ?? after ?? { km: 0, time: now };
    return anchor.time + ((km - anchor.km) / kmPerHour) * HOUR_MS;
  }

  const toWholeSecond = (time: number): number => Math.round(time / 1000) * 1000;
  return stops.map((stop, index) => ({ ...stop, time: toWholeSecond(timeAt(stop.km, index)) }));
}
