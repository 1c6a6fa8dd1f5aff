import { getPosition } from 'suncalc';
import type { Coordinates } from './coordinates.ts';

/** At sunset the sun's centre is 0.833° below the horizon; suncalc adds 0.484° of refraction there. */
const SUNSET_ALTITUDE = -0.349;

/** Goes by the sun's height rather than by sunrise and sunset, which a polar day or night lacks. */
export function isNight({ lat, lon }: Coordinates, instant: number): boolean {
  return getPosition(new Date(instant), lat, lon).altitude < SUNSET_ALTITUDE;
}
