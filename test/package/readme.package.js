import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { send } from '../support/http.js';
import { codeBlocks, runCommands } from '../support/markdown.js';
import { folderForTest } from '../support/server.js';
import { providerForTest } from '../weather/live-server.js';
import { run, serve } from './outside.js';

const DEFAULT_ADDRESS = 'http://127.0.0.1:8080';

test('the README takes a fresh clone to a card and a meteogram, and a second start builds nothing', async () => {
  const cwd = folderForTest();
  await run(cwd, ['git', 'clone', '--quiet', resolve('.'), '.']);
  const [commands, ...others] = codeBlocks(readFileSync(join(cwd, 'README.md'), 'utf8'), 'sh');
  const curlFor = (kind) => others.find((block) => block.includes(`"kind":"${kind}"`));
  const [start, tests] = commands.split('\n').map((line) => line.replace(/\s*#.*/, ''));
  expect(readFileSync(join(cwd, '.ci/run'), 'utf8').split('\n')).toContain(tests);

  const provider = await providerForTest();
  const first = await serve(cwd, start.split(' '), provider.env);
  async function show(kind) {
    const curl = curlFor(kind).replace(DEFAULT_ADDRESS, first.url);
    const { stdout } = await runCommands([curl], { cwd });
    return (await send(JSON.parse(stdout).signed_url)).text;
  }
  expect(await show('card')).toContain('Prague, 18 °C');
  expect(await show('meteogram')).toMatch(/<title[^>]*>(Light rain|Rain) (tomorrow|until|from)/);
  expect((await first.stop('SIGTERM')).output).toMatch(/Installing.*Building.*"stopped"/s);
  expect((await run(cwd, ['git', 'status', '--porcelain'])).stdout).toBe('');

  const second = await serve(cwd, start.split(' '));
  expect((await second.stop('SIGTERM')).output).not.toMatch(/Installing|Pre-rendering|Building/);
});
