// What a user has who never saw this checkout: an empty folder, and the machine's own Node and npm.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { clientOf, folderForTest, startDeadProviders } from '../support/server.js';

const LEFT_BY_NPM_OR_US = /^(npm_(?!config_(registry|cache|userconfig)$)|NODE|WEATHERGLASS_|VITE)/;

const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !LEFT_BY_NPM_OR_US.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Resolves to `{ stdout, stderr }`, and rejects if the command fails. */
export function run(cwd, [command, ...args], { env, input = '' } = {}) {
  const running = promisify(execFile)(command, args, {
    cwd,
    env: { ...ENV, ...env },
    maxBuffer: 1e8,
  });
  running.child.stdin.on('error', () => undefined).end(input);
  return running;
}

/** A new project that has installed `source` and nothing else. */
export async function projectWith(source) {
  const cwd = folderForTest();
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  await run(cwd, ['npm', 'install', '--prefer-offline', source]);
  return cwd;
}

/** Starts a server by `command`. `stop` signals that one process, and waits for all under it. */
export async function serve(cwd, [command, ...args], settings = {}) {
  const providers = await startDeadProviders();
  const env = { ...ENV, ...providers.env, ...settings, PORT: '0' };
  const child = spawn(command, args, { cwd, env, detached: true });
  let output = '';
  let over = false;
  // The pipes close only when the last process that holds them has ended.
  const ended = once(child, 'close').then(([code]) => {
    over = true;
    return { code, output };
  });
  onTestFinished(() => {
    if (!over) process.kill(-child.pid, 'SIGKILL');
    return providers.close();
  });

  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const [, address] = /running at (\S+)\n/.exec(output) ?? [];
        if (address) resolve(address);
      });
    }
    ended.then(() => reject(new Error(`The server ended: ${output}`)));
  });
  function stop(signal) {
    child.kill(signal);
    return ended;
  }
  return { ...clientOf(url), url, stop };
}
