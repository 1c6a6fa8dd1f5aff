// Cuts the climate map from the Köppen-Geiger classes.
import { KoppenLookup } from 'koppen-climate-lookup';
import { CELL_DEGREES, CLIMATES, COASTAL_BIT } from '../../src/weather/surroundings/climate-map.ts';
import { MAP_COLUMNS, MAP_ROWS } from '../../src/weather/surroundings/climate-map.ts';

const SEA = 0;

/** Steps to a cell's neighbours, the nearest first. */
// prettier-ignore
const NEIGHBOURS = [[0, -1], [0, 1], [-1, 0], [1, 0], [-1, -1], [-1, 1], [1, -1], [1, 1]] as const;

function readLand(): Uint8Array {
  const lookup = KoppenLookup.getInstance();
  return Uint8Array.from({ length: MAP_ROWS * MAP_COLUMNS }, (_, cell) => {
    const lat = (Math.floor(cell / MAP_COLUMNS) + 0.5) * CELL_DEGREES - 90;
    const lon = ((cell % MAP_COLUMNS) + 0.5) * CELL_DEGREES - 180;
    // Within so few kilometres there is only the cell's own centre.
    const name: string = lookup.findNearest(lat, lon, 0.1)?.koppenClass ?? '';
    return CLIMATES.findIndex(([, classes]) => classes.test(name));
  });
}

/** Sea beside land takes that land's climate, since a port often lies in such a cell. */
export function buildClimateMap(): Uint8Array {
  const land = readLand();
  return land.map((own, cell) => {
    const around = NEIGHBOURS.map(([north, east]) => land[cell + north * MAP_COLUMNS + east]);
    if (own === SEA) return (around.find(Boolean) ?? SEA) | COASTAL_BIT;
    return around.includes(SEA) ? own | COASTAL_BIT : own;
  });
}
