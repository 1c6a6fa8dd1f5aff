import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { startProvider } from '../support/provider.js';
import { render } from './render-command.js';

test('writes a PNG of the size asked for, and makes no data folder', async () => {
  const { code, bytes, cwd } = await render('--code 63 --width 1200 --height 630', 'card.PNG');
  expect(code).toBe(0);
  expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([1200, 630]);
  expect(existsSync(join(cwd, 'data'))).toBe(false);
});

test('takes the fields of the mint, and passes its warnings on', async () => {
  const words = '--code 71 --night --temperature -6.2 --city Tromsø --lang de --theme neon';
  const { bytes, stderr } = await render(words, 'card.html');
  expect(bytes.toString()).toMatch(/Tromsø.*−6\s°C.*Schnee/s);
  expect(stderr).toContain('"neon" is not a theme');
});

test('draws a forecast from JSON, and the live weather of a place', async () => {
  const daily = JSON.stringify([{ date: '2026-12-21', code: 3, high: 41, low: 2 }]);
  expect((await render(`--daily ${daily}`, 'strip.html')).bytes.toString()).toContain('41°');

  const provider = await startProvider();
  onTestFinished(provider.close);
  const live = await render('--place Prague', 'live.html', provider.env);
  expect(live.bytes.toString()).toMatch(/Prague.*Open-Meteo/s);
});

test('writes text and JSON by the file’s ending, and prints them without a file', async () => {
  const { bytes } = await render('--kind ICON --code 0 --clock 12', 'now.json');
  expect(JSON.parse(bytes)).toMatchObject({ kind: 'icon', data: { code: 0 } });
  const { stdout } = await runCli(['render', '--code', '63', '--city', '[A]', '--format', 'text']);
  expect(stdout).toBe('[A], Rain\n');
});

test('--version and --help answer', async () => {
  expect((await runCli(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  const { stdout } = await runCli(['--help']);
  for (const command of ['serve', 'render', 'export', 'user', 'backup']) {
    expect(stdout).toContain(`  ${command}`);
  }
});
