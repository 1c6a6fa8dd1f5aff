import type { Moon, Scenery } from '../../core/scenery.ts';
import type { Coordinates } from '../coordinates.ts';
import { moonAt } from '../moon.ts';
import type { Outlook } from '../outlook.ts';
import { CITIES_FILE, type CityRow, CLIMATES_FILE } from '../places/town-files.ts';
import { readGzipped, townsFolder } from '../places/town-files.ts';
import { climateAt } from './climate-map.ts';
import { isInCity, landscapeOf } from './landscape.ts';
import { seasonOf } from './season.ts';

type DatedOutlook = Outlook & { fetchedAt: number };

export interface PlaceSurroundings extends Scenery {
  moon: Moon;
}

/** The landscape, season and moon of a place, from its report. It calls no provider. */
export type GetSurroundings = (place: Coordinates, report: DatedOutlook) => PlaceSurroundings;

/** Its two small files are read on first use. */
export function createSurroundings(folder = townsFolder()): GetSurroundings {
  let map: Buffer | undefined;
  let cities: CityRow[] | undefined;
  // A report is of one place, and serves many renders.
  const known = new WeakMap<DatedOutlook, PlaceSurroundings>();

  function workOut(place: Coordinates, report: DatedOutlook): PlaceSurroundings {
    map ??= readGzipped(folder, CLIMATES_FILE);
    cities ??= JSON.parse(readGzipped(folder, CITIES_FILE).toString()) as CityRow[];
    const climate = climateAt(map, place);
    const season = seasonOf(place, climate, report, report.fetchedAt);
    const land = landscapeOf(place, climate, isInCity(cities, place), season);
    return { ...land, season, moon: moonAt(place, report.fetchedAt) };
  }

  return (place, report) => {
    let surroundings = known.get(report);
    if (!surroundings) {
      surroundings = workOut(place, report);
      known.set(report, surroundings);
    }
    return surroundings;
  };
}
