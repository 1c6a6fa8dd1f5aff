import type { Coordinates } from '../../weather/index.ts';

/** The area of the European model of CAMS, which alone has pollen. */
const MODEL_AREA = { south: 30, north: 72, west: -25, east: 45 };
const ZONES_NAMED_OTHERWISE = [
  'Africa/Ceuta',
  'Arctic/Longyearbyen',
  'Asia/Famagusta',
  'Asia/Nicosia',
  'Atlantic/Azores',
  'Atlantic/Canary',
  'Atlantic/Faroe',
  'Atlantic/Madeira',
  'Atlantic/Reykjavik',
];

export function isInEuropeanModel({ lat, lon }: Coordinates): boolean {
  const { south, north, west, east } = MODEL_AREA;
  return lat >= south && lat <= north && lon >= west && lon <= east;
}

/** Time zones follow borders, so they part Sicily from Tunis as no box can. The open sea has none. */
export function isInEurope(place: Coordinates, timeZone: string): boolean {
  if (timeZone.startsWith('Etc/')) return isInEuropeanModel(place);
  return timeZone.startsWith('Europe/') || ZONES_NAMED_OTHERWISE.includes(timeZone);
}
