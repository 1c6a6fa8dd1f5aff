import { execFileSync } from 'node:child_process';
import type { KindFigures } from '../kinds-probe.ts';
import { pinToServerCore } from '../processes.ts';
import { formatFigure, under, type Findings } from '../results.ts';

const BUDGET_MS = 2;
const OWN_BUDGETS_MS: Readonly<Record<string, number>> = { board: 5 };

/** Each kind is judged by its slowest theme. */
export function kinds(): Promise<Findings> {
  const probe = [process.execPath, 'scripts/bench/kinds-probe.ts'];
  const figures = JSON.parse(execFileSync(...pinToServerCore(probe)).toString()) as KindFigures;
  const results = Object.entries(figures).map(([name, byTheme]) => {
    const times = Object.values(byTheme);
    console.error(`  ${name}, ms by theme: ${times.map(formatFigure).join(' ')}`);
    const budget = OWN_BUDGETS_MS[name] ?? BUDGET_MS;
    return under(`New HTML of \`${name}\``, Math.max(...times), budget, 'ms at the median');
  });
  return Promise.resolve({ results });
}
