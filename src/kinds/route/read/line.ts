// What every form of a route is read into.
import { coerceNumber } from '../../../core/coerce.ts';
import { type ApiError, invalidRequest } from '../../../core/errors.ts';
import { wrapLongitude } from '../../../core/parse-coordinates.ts';
import type { Coordinates } from '../../../weather/index.ts';

/** In metres. Devices write a value beyond these when they have no fix. */
const HEIGHTS = { lowest: -500, highest: 20_000 };
/** Maps count on past 180° so that a line over the date line stays whole. */
const LARGEST_LONGITUDE = 540;

export interface RoutePoint extends Coordinates {
  /** In metres. */
  height?: number;
  name?: string;
  /** As it was written. Only the times of the points that become stops are read. */
  time?: string;
}

/** Points that are travelled one after another. The way between two segments is not. */
export type Segment = RoutePoint[];

export function routeError(problem: string, field = 'route'): ApiError {
  return invalidRequest(`"${field}" ${problem}`, field);
}

/** Gives `undefined` for what is no place on Earth. */
export function readCoordinates(sentLat: unknown, sentLon: unknown): Coordinates | undefined {
  const [lat, lon] = [coerceNumber(sentLat), coerceNumber(sentLon)];
  if (typeof lat !== 'number' || typeof lon !== 'number') return undefined;
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= LARGEST_LONGITUDE)) return undefined;
  return { lat, lon: wrapLongitude(lon) };
}

export function readHeight(sent: unknown): number | undefined {
  const height = coerceNumber(sent);
  if (typeof height !== 'number') return undefined;
  return height >= HEIGHTS.lowest && height <= HEIGHTS.highest ? height : undefined;
}

/** Planners number their points, as in `001` or `WP 12`, and that names nothing. */
export function readPointName(sent: unknown): string | undefined {
  if (typeof sent !== 'string' || !/\p{L}/u.test(sent)) return undefined;
  return /^(wpt?|rpt?|pt|via|(way|route ?)?point)[ _-]?\d+$/i.test(sent.trim()) ? undefined : sent;
}
