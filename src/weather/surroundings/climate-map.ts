// The format of the climate map, which the build writes and the server reads: a byte for each cell
// of half a degree, from south to north and from west to east.
import type { Coordinates } from '../coordinates.ts';

export const CELL_DEGREES = 0.5;
export const MAP_COLUMNS = 360 / CELL_DEGREES;
export const MAP_ROWS = 180 / CELL_DEGREES;

/** A cell's byte is the index of its climate, with this bit set if the sea is near. */
export const COASTAL_BIT = 0x80;

/** Each with the Köppen classes that it stands for. */
export const CLIMATES = [
  ['sea', /^$/],
  ['tropical', /^A/],
  ['hot-desert', /^BWh/],
  ['cold-desert', /^BWk/],
  ['hot-steppe', /^BSh/],
  ['mediterranean', /^Cs/],
  ['subtropical', /^C.a/],
  ['temperate', /^C/],
  ['cold-steppe', /^BSk/],
  ['continental', /^D/],
  ['tundra', /^ET/],
  ['ice-cap', /^EF/],
] as const;

export interface Climate {
  zone: (typeof CLIMATES)[number][0];
  coastal: boolean;
}

export function climateAt(map: Uint8Array, { lat, lon }: Coordinates): Climate {
  const row = Math.min(MAP_ROWS - 1, Math.floor((lat + 90) / CELL_DEGREES));
  const column = Math.floor((lon + 180) / CELL_DEGREES) % MAP_COLUMNS;
  const cell = map[row * MAP_COLUMNS + column] ?? 0;
  const [zone] = CLIMATES[cell & ~COASTAL_BIT] ?? CLIMATES[0];
  return { zone, coastal: (cell & COASTAL_BIT) !== 0 };
}
