import { distance } from 'fastest-levenshtein';
import type { Coordinates } from './distance.ts';
import { foldName } from './fold.ts';
import { findEntries, type NameEntry } from './name-index.ts';
import { findNearest } from './nearest-town.ts';
import { createRegions, type Regions } from './regions.ts';
import { NAMES_FILE, readGzipped, TOWNS_FILE, townsFolder, type TownTable } from './town-files.ts';

/** So Geneva is Genève, while Venice is not Dayton, which once had that name. */
const ALTERNATE_NAME_WEIGHT = 1 / 5;
const CHARACTERS_PER_TYPO = 3;
const MOST_TYPOS = 2;

export interface Town extends Coordinates {
  /** Its GeoNames id. */
  id: number;
  name: string;
  /** The two-letter code. */
  country: string;
  /** The state or province, in English. */
  region: string | undefined;
  county: string | undefined;
  population: number;
  timeZone: string;
}

export interface NearbyTown extends Town {
  distanceKm: number;
}

export interface TownMatch {
  town: Town;
  /** The name that matched, unless it is the main one. */
  alternate: string | undefined;
  /** The town's population, of which an alternate name counts a fifth. */
  rank: number;
}

/** The world's towns of 15,000 people or more. Each file is read when it is first needed. */
export interface Towns {
  /** The towns that have this name, highest rank first. */
  named(name: string): TownMatch[];
  /** The towns whose name is a typo or two from this one, closest first. */
  resembling(name: string): Town[];
  /** A search is quicker the smaller `withinKm` is. */
  nearest(point: Coordinates, withinKm?: number): NearbyTown | undefined;
  regions(): Regions;
}

function readTable(folder: string): { towns: Town[]; regions: Regions } {
  const table = JSON.parse(readGzipped(folder, TOWNS_FILE).toString()) as TownTable;
  const towns = table.towns.map(([id, name, lat, lon, population, area]): Town => {
    const [country = '', region, county, timeZone = 'UTC'] = table.areas[area] ?? [];
    return {
      id,
      name,
      lat,
      lon,
      country,
      region: region || undefined,
      county: county || undefined,
      population,
      timeZone,
    };
  });
  return { towns, regions: createRegions(table.countries, table.regions) };
}

export function createTowns(folder = townsFolder()): Towns {
  let table: ReturnType<typeof readTable> | undefined;
  let names: Buffer | undefined;
  const loadTable = () => (table ??= readTable(folder));
  const loadNames = () => (names ??= readGzipped(folder, NAMES_FILE));

  function rankEntries(entries: NameEntry[]): TownMatch[] {
    const { towns } = loadTable();
    const matches = entries.flatMap(({ town: index, spelling }) => {
      const town = towns[index];
      if (!town) return [];
      const rank = town.population * (spelling ? ALTERNATE_NAME_WEIGHT : 1);
      return { town, alternate: spelling || undefined, rank };
    });
    return matches.sort((one, other) => other.rank - one.rank);
  }

  function resembling(name: string): Town[] {
    const key = foldName(name);
    const [initial] = key;
    if (!initial) return [];
    const mostTypos = Math.min(MOST_TYPOS, Math.floor(key.length / CHARACTERS_PER_TYPO));
    const byTypos = Map.groupBy(findEntries(loadNames(), initial), (entry) =>
      Math.abs(entry.key.length - key.length) > mostTypos ? Infinity : distance(key, entry.key),
    );
    const towns = new Set<Town>();
    for (let typos = 0; typos <= mostTypos; typos += 1) {
      for (const { town } of rankEntries(byTypos.get(typos) ?? [])) towns.add(town);
    }
    return [...towns];
  }

  return {
    named: (name) => rankEntries(findEntries(loadNames(), `${foldName(name)}\t`)),
    resembling,
    nearest: (point, withinKm = Infinity) => findNearest(loadTable().towns, point, withinKm),
    regions: () => loadTable().regions,
  };
}
