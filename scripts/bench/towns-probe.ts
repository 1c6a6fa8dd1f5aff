// Measures the town list in a process of its own, which needs `--expose-gc`, and prints JSON.
import { findListed } from '../../src/weather/places/find-listed.ts';
import { listReadings } from '../../src/weather/places/readings.ts';
import { createTowns } from '../../src/weather/places/towns.ts';
import { median } from './results.ts';

const DEGREES_APART = 4;

export interface TownFigures {
  loadMs: number;
  addedMegabytes: number;
  byNameMs: number;
  nearestMs: number;
}

function residentMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage.rss() / 1e6;
}

function timeMs(work: () => unknown): number {
  const begun = performance.now();
  work();
  return performance.now() - begun;
}

const towns = createTowns();

function lookUp(text: string): void {
  const place = findListed(towns, listReadings(text, towns), 'en');
  if (!place) throw new Error(`"${text}" was not found.`);
}

const before = residentMegabytes();
const loadMs = timeMs(() => lookUp('Prague'));
towns.nearest({ lat: 0, lon: 0 });
const addedMegabytes = residentMegabytes() - before;

const byName: number[] = [];
const nearest: number[] = [];
for (let lat = -56; lat <= 72; lat += DEGREES_APART) {
  for (let lon = -180; lon < 180; lon += DEGREES_APART) {
    const town = towns.nearest({ lat, lon }, 500);
    if (!town) continue;
    nearest.push(timeMs(() => towns.nearest({ lat, lon })));
    const { name, region = '', country } = town;
    for (const text of [name, `${name}, ${country}`, `${name} ${region} 12345`]) {
      byName.push(timeMs(() => lookUp(text)));
    }
  }
}

const figures: TownFigures = {
  loadMs,
  addedMegabytes,
  byNameMs: median(byName),
  nearestMs: median(nearest),
};
console.log(JSON.stringify(figures));
