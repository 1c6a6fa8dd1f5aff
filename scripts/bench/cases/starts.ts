import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createStage, onServerCore, type Stage } from '../processes.ts';
import { cardSpec, recordReply, renderTarget, startProduct } from '../product.ts';
import { median, under, type Findings } from '../results.ts';

const STARTS = 5;

/** A first start, which also makes the secrets and the database. */
async function secondsToFirstRender(): Promise<number> {
  await using stage = createStage();
  const target = renderTarget(cardSpec(63));
  const begun = performance.now();
  await recordReply((await startProduct(stage)).port, target);
  return (performance.now() - begun) / 1000;
}

function secondsToPregenerate(folder: string): number {
  const begun = performance.now();
  execFileSync(...onServerCore([process.execPath, 'scripts/pregenerate/main.ts', folder]));
  return (performance.now() - begun) / 1000;
}

export async function starts(stage: Stage): Promise<Findings> {
  const times: number[] = [];
  while (times.length < STARTS) times.push(await secondsToFirstRender());
  const pregenerating = secondsToPregenerate(join(stage.folder, 'pregenerated'));
  return {
    results: [
      under('Start to first render', median(times), 1, 's'),
      under('Pre-rendering everything', pregenerating, 10, 's'),
    ],
  };
}
