import { runLoad, eachOnce, getRequest } from '../load.ts';
import { measurePeakMemory, type Sandbox } from '../processes.ts';
import { cardSpec, renderTarget, startProduct } from '../product.ts';
import { atLeast, formatFigure, under, type Findings } from '../results.ts';

const WORK = 'A million different tokens and addresses';
const BATCH = 100_000;
const BATCHES = 10;

/** The address is only ever a header's text, from the range kept for documentation. */
function visitorRequest(index: number): string {
  const network = `${(index >>> 16).toString(16)}:${(index & 0xffff).toString(16)}`;
  const forwarded = `X-Forwarded-For: 2001:db8:${network}::1\r\n`;
  return getRequest(renderTarget(cardSpec(index)), forwarded);
}

export async function million(sandbox: Sandbox): Promise<Findings> {
  const { port, pid } = await startProduct(sandbox);
  const rates: number[] = [];
  const peaks: number[] = [];

  for (let batch = 0; batch < BATCHES; batch += 1) {
    const requests = Array.from({ length: BATCH }, (_, at) => visitorRequest(batch * BATCH + at));
    const peak = await measurePeakMemory(pid, async () => {
      rates.push((await runLoad({ port, next: eachOnce(requests), seconds: 120 })).rate);
    });
    peaks.push(peak);
  }
  console.error(`  MB by 100,000: ${peaks.map(formatFigure).join(' ')}`);
  console.error(`  rate by 100,000: ${rates.map(formatFigure).join(' ')}`);

  const kept = (rates.at(-1) ?? NaN) / (rates[0] ?? NaN);
  return {
    results: [
      under(WORK, Math.max(...peaks), 300, 'MB at most'),
      atLeast(WORK, kept, 0.8, '× the rate of the first 100,000'),
    ],
  };
}
