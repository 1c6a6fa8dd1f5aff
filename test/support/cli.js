import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { clientOf, folderForTest, startDeadProviders } from './server.js';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** The built command line as a process of its own, in an empty folder, ended with the test. */
export async function spawnCli(args, { env, cwd = folderForTest(), input = '', under = [] } = {}) {
  const providers = await startDeadProviders();
  const [program, ...words] = [...under, process.execPath, CLI, ...args];
  const child = spawn(program, words, {
    cwd,
    env: { PATH: process.env.PATH, ...providers.env, ...env },
  });
  child.stdin.on('error', () => undefined).end(input);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const ended = once(child, 'close').then(([code]) => ({ code, cwd, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await Promise.all([ended, providers.close()]);
  });
  return { child, cwd, output, ended };
}

/** Runs a command to its end: `{ code, stdout, stderr, cwd }`. */
export async function runCli(args, options) {
  return (await spawnCli(args, options)).ended;
}

/** `weatherglass serve` on a free port, once it has greeted. */
export async function spawnServer({ env, ...options } = {}) {
  const running = await spawnCli(['serve'], { env: { PORT: '0', ...env }, ...options });
  const url = await new Promise((resolve, reject) => {
    running.child.stdout.on('data', () => {
      const [, address] = /running at (\S+)\n/.exec(running.output.stdout) ?? [];
      if (address) resolve(address);
    });
    running.ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
  function stop(signal = 'SIGTERM') {
    running.child.kill(signal);
    return running.ended;
  }
  return { ...running, ...clientOf(url), url, stop };
}
