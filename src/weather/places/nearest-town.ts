import { distanceKm, KM_PER_DEGREE_OF_LATITUDE, type Coordinates } from './distance.ts';

/** The index of the first place at or north of `lat`. */
function seekLatitude(places: readonly Coordinates[], lat: number): number {
  let low = 0;
  let high = places.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((places[middle]?.lat ?? lat) < lat) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Walks north and south through places sorted by latitude, until none can be nearer. */
export function findNearest<Place extends Coordinates>(
  places: readonly Place[],
  point: Coordinates,
  withinKm: number,
): (Place & { distanceKm: number }) | undefined {
  const start = seekLatitude(places, point.lat);
  let nearest: Place | undefined;
  let leastKm = withinKm;

  function visit(place: Place | undefined): boolean {
    if (!place) return false;
    if (Math.abs(place.lat - point.lat) * KM_PER_DEGREE_OF_LATITUDE > leastKm) return false;
    const km = distanceKm(point, place);
    if (km <= leastKm) [nearest, leastKm] = [place, km];
    return true;
  }

  for (let step = 0; ; step += 1) {
    const moreNorth = visit(places[start + step]);
    const moreSouth = visit(places[start - step - 1]);
    if (!moreNorth && !moreSouth) return nearest && { ...nearest, distanceKm: leastKm };
  }
}
