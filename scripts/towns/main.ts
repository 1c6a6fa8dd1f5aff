// Cuts the town list from GeoNames' data: `node scripts/towns/main.ts`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { foldName, foldRegion } from '../../src/weather/places/fold.ts';
import { NAMES_FILE, TOWNS_FILE, townsFolder } from '../../src/weather/places/town-files.ts';
import { CITIES_FILE, CLIMATES_FILE, ZONES_FILE } from '../../src/weather/places/town-files.ts';
import type { AreaRow, CityRow, TownTable } from '../../src/weather/places/town-files.ts';
import { buildClimateMap } from './climates.ts';
import { listCountryNames } from './countries.ts';
import { readDivisions, readPlaces, type GeoName } from './geonames.ts';
import { listZoneCorrections } from './zones.ts';

const LEAST_POPULATION = 15_000;
const LEAST_CITY_POPULATION = 150_000;

const CREDIT = `The towns, their names and their regions come from GeoNames, https://www.geonames.org/,
under CC BY 4.0, https://creativecommons.org/licenses/by/4.0/.
Weatherglass keeps the towns of 15,000 people or more, and indexes their names.
Of smaller places near the borders of time zones it keeps the coordinates and the zone.

The climates are grouped from the Köppen-Geiger map for 1986-2010, https://koeppen-geiger.vu-wien.ac.at/:
Kottek, Grieser, Beck, Rudolf and Rubel (2006), doi:10.1127/0941-2948/2006/0130, and
Rubel, Brugger, Haslinger and Auer (2017), doi:10.1127/metz/2016/0816.
`;

function buildTable(towns: GeoName[], countries: Set<string>): TownTable {
  const regions = readDivisions('admin1');
  const counties = readDivisions('admin2');
  const areas: AreaRow[] = [];
  const areaIndexes = new Map<string, number>();

  function indexArea({ country, regionCode, countyCode, timeZone }: GeoName): number {
    const region = regions.get(regionCode) ?? '';
    const area: AreaRow = [country, region, counties.get(countyCode) ?? '', timeZone];
    const index = areaIndexes.get(area.join()) ?? areas.push(area) - 1;
    areaIndexes.set(area.join(), index);
    return index;
  }

  return {
    towns: {
      ids: towns.map(({ id }) => id),
      names: towns.map(({ name }) => name),
      lats: towns.map(({ lat }) => lat),
      lons: towns.map(({ lon }) => lon),
      populations: towns.map(({ population }) => population),
      areas: towns.map(indexArea),
    },
    areas,
    countries: Object.fromEntries([...countries].map((code) => [code, listCountryNames(code)])),
    regions: [...new Set([...regions.values()].map(foldRegion))].filter(Boolean),
  };
}

function listCities(towns: GeoName[]): CityRow[] {
  return towns
    .filter(({ population }) => population >= LEAST_CITY_POPULATION)
    .map(({ lat, lon, population }) => [lat, lon, population]);
}

function countAccents(name: string): number {
  return name.normalize('NFD').length - name.length;
}

/** Each folded name once. Of "Munchen" and "München" the fuller spelling is kept. */
function listNames(town: GeoName): Map<string, string> {
  const alternates = town.alternateNames.split(',');
  alternates.sort((one, other) => countAccents(one) - countAccents(other));
  const names = new Map(alternates.map((name) => [foldName(name), name]));
  names.set(foldName(town.name), '').set(foldName(town.asciiName), '').delete('');
  return names;
}

function buildNameIndex(towns: GeoName[]): Buffer {
  const lines = towns.flatMap((town, index) =>
    [...listNames(town)].map(([key, spelling]) => `${key}\t${index}\t${spelling}\n`),
  );
  // As Latin-1 each byte is one character, so a plain sort gives the order of the bytes.
  const byteLines = Buffer.from(lines.join(''))
    .toString('latin1')
    .split(/(?<=\n)/);
  return Buffer.from(byteLines.sort().join(''), 'latin1');
}

const places = [...readPlaces()].sort((one, other) => one.lat - other.lat);
const towns = places.filter(({ population }) => population >= LEAST_POPULATION);
const countries = new Set(places.map(({ country }) => country));

const folder = townsFolder();
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, TOWNS_FILE), gzipSync(JSON.stringify(buildTable(towns, countries))));
writeFileSync(join(folder, NAMES_FILE), gzipSync(buildNameIndex(towns)));
writeFileSync(join(folder, CITIES_FILE), gzipSync(JSON.stringify(listCities(towns))));
writeFileSync(join(folder, CLIMATES_FILE), gzipSync(buildClimateMap()));
writeFileSync(join(folder, ZONES_FILE), gzipSync(JSON.stringify(listZoneCorrections(places))));
writeFileSync(join(folder, 'CREDIT.txt'), CREDIT);
console.log(`Wrote ${towns.length} towns to ${folder}`);
