import { once } from '../../core/memoize.ts';
import type { Coordinates } from '../coordinates.ts';
import { CLIMATES_FILE, readGzipped, townsFolder } from '../places/town-files.ts';
import { climateAt } from './climate-map.ts';

/** Whether the climate map has no land in or beside a place's cell: 30 to 100 km out, or more. */
export type IsOpenSea = (place: Coordinates) => boolean;

export function createOpenSeaFinder(folder = townsFolder()): IsOpenSea {
  const map = once(() => readGzipped(folder, CLIMATES_FILE));
  return (place) => climateAt(map(), place).zone === 'sea';
}
