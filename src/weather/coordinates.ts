export interface Coordinates {
  lat: number;
  lon: number;
}

/** Three decimals are about 100 m: finer than any model, and within MET Norway's four. */
export function roundedPlace({ lat, lon }: Coordinates): Coordinates {
  // Adding 0 turns −0 into 0.
  const round = (degrees: number): number => Math.round(degrees * 1000) / 1000 + 0;
  return { lat: round(lat), lon: round(lon) };
}

/** The same for all places that round alike. */
export function placeKey(place: Coordinates): string {
  const { lat, lon } = roundedPlace(place);
  return `${lat},${lon}`;
}
