import { getPosition } from 'suncalc';
import { HOUR_MS, MINUTE_MS, type Period } from '../core/time.ts';
import type { Coordinates } from './coordinates.ts';

/** At sunset the sun's centre is 0.833° below the horizon; suncalc adds 0.484° of refraction there. */
const SUNSET_ALTITUDE = -0.349;

/** Goes by the sun's height rather than by sunrise and sunset, which a polar day or night lacks. */
export function isNight({ lat, lon }: Coordinates, instant: number): boolean {
  return getPosition(new Date(instant), lat, lon).altitude < SUNSET_ALTITUDE;
}

/** The minute between two instants at which day and night change places. */
function findTwilight(place: Coordinates, from: number, to: number): number {
  const wasNight = isNight(place, from);
  let [before, after] = [from, to];
  while (after - before > MINUTE_MS) {
    const middle = (before + after) / 2;
    if (isNight(place, middle) === wasNight) before = middle;
    else after = middle;
  }
  return Math.round(after / MINUTE_MS) * MINUTE_MS;
}

/** The parts of a period in which the sun is down. */
export function nightsWithin(place: Coordinates, { start, end }: Period): Period[] {
  const nights: Period[] = [];
  let nightfall = isNight(place, start) ? start : undefined;
  for (let hour = start; hour < end; hour += HOUR_MS) {
    const next = Math.min(hour + HOUR_MS, end);
    if (isNight(place, next) === (nightfall !== undefined)) continue;
    const twilight = findTwilight(place, hour, next);
    if (nightfall !== undefined) nights.push({ start: nightfall, end: twilight });
    nightfall = nightfall === undefined ? twilight : undefined;
  }
  return nightfall === undefined ? nights : [...nights, { start: nightfall, end }];
}
