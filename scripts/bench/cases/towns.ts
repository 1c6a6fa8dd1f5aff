import { execFileSync } from 'node:child_process';
import { pinToServerCore } from '../processes.ts';
import { formatFigure, under, type Findings } from '../results.ts';
import type { TownFigures } from '../towns-probe.ts';

export function towns(): Promise<Findings> {
  const probe = [process.execPath, '--expose-gc', 'scripts/bench/towns-probe.ts'];
  const figures = JSON.parse(execFileSync(...pinToServerCore(probe)).toString()) as TownFigures;
  console.error(`  loading the list: ${formatFigure(figures.loadMs)} ms`);
  return Promise.resolve({
    results: [
      under('A listed town by name', figures.byNameMs, 1, 'ms at the median'),
      under('The town nearest to coordinates', figures.nearestMs, 1, 'ms at the median'),
      under('The list of towns', figures.addedMegabytes, 40, 'MB more'),
    ],
  });
}
