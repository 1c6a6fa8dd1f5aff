// Reads and thins one route file in a process of its own, and prints JSON.
import { clean } from '../../src/kinds/route/clean.ts';
import type { RouteBody } from '../../src/kinds/route/fields.ts';
import { readRouteFile } from '../../src/server/cli/route-file.ts';

export interface RouteFigures {
  ms: number;
  addedMegabytes: number;
}

const peakMegabytes = (): number => process.resourceUsage().maxRSS / 1000;

const [before, begun] = [peakMegabytes(), performance.now()];
const route = readRouteFile(process.argv[2] ?? '') as RouteBody['route'];
clean({ route }, { units: 'metric', warnings: [] });

const figures: RouteFigures = {
  ms: performance.now() - begun,
  addedMegabytes: peakMegabytes() - before,
};
console.log(JSON.stringify(figures));
