import { THEMES } from '../../../src/art/index.ts';
import { runLoad, eachOnce, getRequest } from '../load.ts';
import { measurePeakMemory, type Sandbox } from '../processes.ts';
import { cardSpec, recordReply, renderTarget, SLOTS, startProduct } from '../product.ts';
import { under, type Findings } from '../results.ts';

const CARDS = 5_000;
const LONGEST_SECONDS = 800;
const THEME_NAMES = Object.keys(THEMES);

function pngRequests(first: number): string[] {
  return Array.from({ length: CARDS }, (_, offset) => {
    const theme = THEME_NAMES[offset % THEME_NAMES.length];
    return getRequest(renderTarget(cardSpec(first + offset, { theme, format: 'png' })));
  });
}

/** PNG cards of all 600 scenes, with every generation slot kept full. */
export async function pngs(sandbox: Sandbox): Promise<Findings> {
  const { port, pid } = await startProduct(sandbox);
  const flood = (first: number, seconds: number): Promise<unknown> =>
    runLoad({ port, next: eachOnce(pngRequests(first)), connections: SLOTS, seconds });

  const peak = await measurePeakMemory(pid, () => flood(0, LONGEST_SECONDS));

  const target = renderTarget(cardSpec(63));
  await recordReply(port, target);
  const request = getRequest(target);
  const [, repeats] = await Promise.all([
    flood(CARDS, 10),
    runLoad({ port, next: () => request, seconds: 10 }),
  ]);

  return {
    results: [
      under('Repeat renders while PNGs fill every slot', repeats.p99Ms, 20, 'ms for 99%'),
      under('5,000 different PNG cards', peak, 500, 'MB at most, with children'),
    ],
  };
}
