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

function townAt({ towns, areas }: TownTable, index: number): Town | undefined {
  const area = areas[towns.areas[index] ?? -1];
  if (!area) return undefined;
  const [country, region, county, timeZone] = area;
  return {
    id: towns.ids[index] ?? 0,
    name: towns.names[index] ?? '',
    lat: towns.lats[index] ?? 0,
    lon: towns.lons[index] ?? 0,
    country,
    region: region || undefined,
    county: county || undefined,
    population: towns.populations[index] ?? 0,
    timeZone,
  };
}

export function createTowns(folder = townsFolder()): Towns {
  let table: TownTable | undefined;
  let names: Buffer | undefined;
  let regions: Regions | undefined;
  let points: (Coordinates & { index: number })[] | undefined;
  const loadTable = (): TownTable =>
    (table ??= JSON.parse(readGzipped(folder, TOWNS_FILE).toString()) as TownTable);
  const loadNames = (): Buffer => (names ??= readGzipped(folder, NAMES_FILE));

  function nearest(point: Coordinates, withinKm = Infinity): NearbyTown | undefined {
    const { lats, lons } = loadTable().towns;
    points ??= lats.map((lat, index) => ({ lat, lon: lons[index] ?? 0, index }));
    const found = findNearest(points, point, withinKm);
    const town = found && townAt(loadTable(), found.index);
    return town && { ...town, distanceKm: found.distanceKm };
  }

  function rankEntries(entries: NameEntry[]): TownMatch[] {
    const matches = entries.flatMap(({ town: index, spelling }) => {
      const town = townAt(loadTable(), index);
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
    const towns = new Map<number, Town>();
    for (let typos = 0; typos <= mostTypos; typos += 1) {
      for (const { town } of rankEntries(byTypos.get(typos) ?? [])) towns.set(town.id, town);
    }
    return [...towns.values()];
  }

  return {
    named: (name) => rankEntries(findEntries(loadNames(), `${foldName(name)}\t`)),
    resembling,
    nearest,
    regions: () => (regions ??= createRegions(loadTable().countries, loadTable().regions)),
  };
}
