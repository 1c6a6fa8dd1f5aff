import { isWhole, readForecasts } from '../../../src/calibration/files/series.ts';
import { readObservations } from '../../../src/calibration/files/series.ts';
import { readTable } from '../../../src/calibration/files/table.ts';
import { fitAndScore } from '../../../src/calibration/fit.ts';
import { makeUpPairs, toCsv } from '../made-up-pairs.ts';
import { type Findings, median, under } from '../results.ts';

const LEADS = [24, 48, 72, 96, 120];
const DAYS = 2_200;
const ROUNDS = 3;

function secondsToFit(file: Buffer): number {
  const start = performance.now();
  const options = { units: 'metric', warn: console.error } as const;
  const table = readTable('made-up.csv', file);
  const rows = readForecasts(table, options);
  const forecasts = { ...rows, entries: rows.entries.filter(isWhole) };
  fitAndScore({ observations: readObservations(table, options), forecasts });
  return (performance.now() - start) / 1000;
}

function makeUpFile(days: number): Buffer {
  return Buffer.from(
    toCsv(makeUpPairs({ start: '1960-01-01', days, stepHours: 24, leads: LEADS })),
  );
}

export function calibration(): Promise<Findings> {
  const [small, large] = [makeUpFile(DAYS), makeUpFile(10 * DAYS)];
  const first = secondsToFit(small);
  const ratios = Array.from({ length: ROUNDS }, () => secondsToFit(large) / secondsToFit(small));
  return Promise.resolve({
    results: [
      under('Fitting a calibration to 11,000 rows', first, 5, 's'),
      under('Ten times the rows', median(ratios), 12, '× as long'),
    ],
  });
}
