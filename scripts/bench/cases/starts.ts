import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createSandbox, pinToServerCore, type Sandbox } from '../processes.ts';
import { cardSpec, recordReply, renderTarget, startProduct } from '../product.ts';
import { median, under, type Findings } from '../results.ts';

const STARTS = 5;

/** A first start, which also makes the secrets and the database. */
async function timeFirstRender(): Promise<number> {
  await using sandbox = createSandbox();
  const target = renderTarget(cardSpec(63));
  const begun = performance.now();
  await recordReply((await startProduct(sandbox)).port, target);
  return (performance.now() - begun) / 1000;
}

function timePregeneration(folder: string): number {
  const begun = performance.now();
  execFileSync(...pinToServerCore([process.execPath, 'scripts/pregenerate/main.ts', folder]));
  return (performance.now() - begun) / 1000;
}

export async function starts(sandbox: Sandbox): Promise<Findings> {
  const times: number[] = [];
  while (times.length < STARTS) times.push(await timeFirstRender());
  const pregenerating = timePregeneration(join(sandbox.folder, 'pregenerated'));
  return {
    results: [
      under('Start to first render', median(times), 1, 's'),
      under('Pre-rendering everything', pregenerating, 10, 's'),
    ],
  };
}
