// npm run bench -- [CASE…] [--rounds N] [--chart FILE]. docs/performance.md gives the method.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { calibration } from './cases/calibration.ts';
import { kinds } from './cases/kinds.ts';
import { meteogram } from './cases/meteogram.ts';
import { million } from './cases/million.ts';
import { motion } from './cases/motion.ts';
import { pngs } from './cases/pngs.ts';
import { release } from './cases/release.ts';
import { routes } from './cases/routes.ts';
import { starts } from './cases/starts.ts';
import { throughput } from './cases/throughput.ts';
import { towns } from './cases/towns.ts';
import { widgets } from './cases/widgets.ts';
import { drawChart } from './chart.ts';
import { createSandbox, PINNED, pinThisProcess } from './processes.ts';
import { formatFigure, formatTable, type Rates, type Result } from './results.ts';
import { USUAL_ROUNDS } from './rounds.ts';

const CASES = {
  throughput,
  meteogram,
  kinds,
  routes,
  release,
  pngs,
  million,
  widgets,
  starts,
  motion,
  towns,
  calibration,
};

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { chart: { type: 'string' }, rounds: { type: 'string' } },
});
const unknown = positionals.find((name) => !(name in CASES));
if (unknown) {
  console.error(`There is no case "${unknown}". Cases: ${Object.keys(CASES).join(', ')}.`);
  process.exit(2);
}
const rounds = Number(values.rounds ?? USUAL_ROUNDS);
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error('--rounds must be a whole number, 1 or more.');
  process.exit(2);
}

pinThisProcess();
const results: Result[] = [];
const rates: Rates = {};
for (const [name, measure] of Object.entries(CASES)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.error(`Measuring: ${name}`);
  await using sandbox = createSandbox();
  const findings = await measure(sandbox, { rounds });
  results.push(...findings.results);
  Object.assign(rates, findings.rates);
}

const cores = PINNED ? 'each server pinned to one core' : 'not pinned to cores';
console.log(`\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, ${cores}\n`);
for (const [name, rate] of Object.entries(rates)) {
  console.log(`${formatFigure(rate).padStart(8)} a second  ${name}`);
}
console.log(`\n${formatTable(results)}`);
if (values.chart) writeFileSync(values.chart, drawChart(rates));
