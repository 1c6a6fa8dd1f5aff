export interface Coordinates {
  lat: number;
  lon: number;
}

const EARTH_RADIUS_KM = 6371;
const RADIANS_PER_DEGREE = Math.PI / 180;

export const KM_PER_DEGREE_OF_LATITUDE = EARTH_RADIUS_KM * RADIANS_PER_DEGREE;

function haversine(degrees: number): number {
  return Math.sin((degrees * RADIANS_PER_DEGREE) / 2) ** 2;
}

/** The great-circle distance. */
export function distanceKm(from: Coordinates, to: Coordinates): number {
  const narrowing = Math.cos(from.lat * RADIANS_PER_DEGREE) * Math.cos(to.lat * RADIANS_PER_DEGREE);
  const angle = haversine(to.lat - from.lat) + narrowing * haversine(to.lon - from.lon);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, angle)));
}
