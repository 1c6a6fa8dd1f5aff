import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { folderForTest, startDeadProviders } from '../support/server.js';

const VISIT = `
  import { startServer } from './dist/server.js';
  const server = await startServer({ env: process.env });
  for (const path of process.argv.slice(1)) console.log((await fetch(server.url + path)).status);
  await server.close();`;

test('the built site runs in another folder, with only the package’s dependencies', async () => {
  const folder = folderForTest();
  for (const part of ['package.json', 'dist'])
    cpSync(part, join(folder, part), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const linked = [
    'pregenerated',
    ...Object.keys(dependencies).map((name) => `node_modules/${name}`),
  ];
  for (const path of linked) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(resolve(path), join(folder, path), 'junction');
  }
  const providers = await startDeadProviders();
  onTestFinished(providers.close);

  const paths = ['/', '/demo', '/gallery', '/playground', '/no-such-page'];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '--eval', VISIT, ...paths],
    { cwd: folder, env: { ...providers.env, PORT: '0', WEATHERGLASS_LOG_LEVEL: 'error' } },
  );
  expect(stdout.trim().split('\n')).toEqual(['200', '200', '200', '200', '404']);
});
