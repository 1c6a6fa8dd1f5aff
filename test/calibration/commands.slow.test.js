import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeUpPairs, toCsv } from '../../scripts/bench/made-up-pairs.ts';
import { systemClock } from '../../src/core/clock.ts';
import { runCli } from '../support/cli.js';
import { folderForTest } from '../support/server.js';
import { providerForTest } from '../weather/live-server.js';
import { saveFile } from './station.js';

const PLACE = '50.088,14.421';

async function commandLine() {
  const provider = await providerForTest(systemClock);
  const cwd = folderForTest();
  const run = (...words) => runCli(words, { cwd, env: provider.env });
  return { provider, cwd, run, calibration: (...words) => run('calibration', ...words) };
}

function bothFiles(recipe) {
  const file = saveFile(toCsv(makeUpPairs(recipe)));
  return ['--observations', file, '--forecasts', file];
}

test('a calibration is fitted, reported, applied, listed, rendered and removed', async () => {
  const { calibration, run, cwd } = await commandLine();
  const live = ['--place', PLACE, '--model', 'ecmwf_ifs025', '--report', 'report.html'];
  const fitted = await calibration('fit', 'roof', ...bothFiles({ days: 400 }), ...live);
  expect(fitted.stdout).toMatch(/24 h +320 +2\.\d{3} +0\.\d{3} +\d+% +(7[5-9]|8[0-5])%/);
  expect(fitted.stdout).toContain('Calibration helps.');
  expect(fitted.stderr).not.toContain('Fitting');
  expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toMatch(/Coverage.*CRPS.*PIT histogram/s);

  const rows = ['2026-04-02T12:00Z,48,59,0.9', '2026-04-01T14:00+02:00,24,NA,NA'];
  const file = saveFile(['time,lead_hours,mean,sd', ...rows].join('\n'));
  const applied = await calibration('apply', 'roof', file, '--units', 'us');
  const [header, first, gap] = applied.stdout.split('\n');
  expect(header).toBe('time,lead_hours,mean,sd,p10,p50,p90');
  expect(gap).toBe('2026-04-01T12:00:00Z,24,,,,,');
  const [mean, sd, p10, p50, p90] = first.split(',').slice(2).map(Number);
  expect(Math.abs(mean - (59 + 3 * 1.8))).toBeLessThan(0.6);
  expect(Math.abs(sd - 1.8)).toBeLessThan(0.3);
  expect([p10, p50, p90]).toEqual([-1, 0, 1].map((by) => expect.closeTo(mean + by * 1.2816 * sd)));

  expect((await calibration('list')).stdout).toMatch(/roof .* 3200 .* 48 h .*ifs025_ensemble_mean/);
  const drawn = await run('render', '--calibration', 'roof', '--place', PLACE, '--format', 'json');
  expect(JSON.parse(drawn.stdout).data.calibrated).toBe(true);

  expect((await calibration('remove', 'rof')).stderr).toContain('Known: roof.');
  expect((await calibration('remove', 'roof')).code).toBe(0);
  expect((await calibration('list')).stdout).toBe('');
}, 120_000);

test('with a place and no forecasts, the past ones are fetched for the days observed', async () => {
  const { calibration, provider } = await commandLine();
  provider.behave('previous-runs', { horizon: 3 });
  const file = saveFile(toCsv(makeUpPairs({ start: '2024-03-01', days: 20, stepHours: 1 })));
  const { stdout } = await calibration('fit', 'roof', '--observations', file, '--place', PLACE);
  expect(provider.calls().map(({ query }) => query)).toMatchObject([
    { start_date: '2024-03-01', end_date: '2024-03-20' },
  ]);
  expect(stdout.match(/^ *\d+ h/gm).map((lead) => parseInt(lead))).toEqual([0, 24, 48, 72]);
  expect(stdout).toContain('past errors');
  expect(stdout).toContain('Add "calibration": "roof"');
}, 60_000);

test('a fit that fails names the cause, and keeps the one before it', async () => {
  const { calibration } = await commandLine();
  expect((await calibration('fit', 'roof', ...bothFiles())).stdout).toContain('apply" alone');
  for (const [words, cause] of [
    [['roof', ...bothFiles({ days: 2 })], 'Too few pairs'],
    [['My roof', ...bothFiles()], '1 to 40 of'],
    [['roof', ...bothFiles(), '--model', 'icon_d2'], 'no ensemble mean'],
    [['roof', '--observations', 'none.csv', '--place', PLACE], 'there is no such file'],
  ]) {
    const { code, stderr } = await calibration('fit', ...words);
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
  }
  expect((await calibration('list')).stdout).toMatch(/roof .* 480 /);
}, 120_000);
