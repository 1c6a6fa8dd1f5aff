// The files of the town list, which the build writes and the server reads.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { packageRoot } from '../../core/package.ts';

/** Gzipped JSON: a `TownTable`. */
export const TOWNS_FILE = 'towns.json.gz';

/**
 * Gzipped lines of `folded name ⇥ index of the town ⇥ spelling`, in the order of their bytes.
 * The spelling is empty for a town's main name.
 */
export const NAMES_FILE = 'names.tsv.gz';

/** Gzipped JSON: a `CityRow` for each town that is drawn as a city. */
export const CITIES_FILE = 'cities.json.gz';

/** Gzipped bytes: see `surroundings/climate-map.ts`. */
export const CLIMATES_FILE = 'climates.bin.gz';

export type CityRow = [lat: number, lon: number, population: number];

/** Gzipped JSON: a `ZoneRow` for each place near a fault in the map of time zones, south to north. */
export const ZONES_FILE = 'zones.json.gz';

/** Within this distance of a place that the map has wrong, the nearest place decides the zone. */
export const ZONE_REACH_KM = 10;

export type ZoneRow = [lat: number, lon: number, timeZone: string, isMapWrong: boolean];

/** A list for each property, which takes a fraction of the memory of an object for each town. */
export interface TownColumns {
  ids: number[];
  names: string[];
  lats: number[];
  lons: number[];
  populations: number[];
  /** Indexes into the table's `areas`. */
  areas: number[];
}

/** What many towns have in common. A name that is not known is empty. */
export type AreaRow = [country: string, region: string, county: string, timeZone: string];

export interface TownTable {
  /** From south to north. */
  towns: TownColumns;
  areas: AreaRow[];
  /** Each country's folded names in many languages, by its two-letter code. */
  countries: Record<string, string[]>;
  /** The folded names of all states and provinces, with or without a listed town. */
  regions: string[];
}

export function readGzipped(folder: string, name: string): Buffer {
  const file = join(folder, name);
  if (!existsSync(file)) throw new Error(`${file} is missing. Run "npm run build".`);
  const bytes = readFileSync(file);
  // A gzip file ends with its unpacked size. One chunk of that size saves a second copy.
  return gunzipSync(bytes, { chunkSize: bytes.readUInt32LE(bytes.length - 4) + 1 });
}

export function townsFolder(): string {
  return join(packageRoot(), 'dist', 'towns');
}
