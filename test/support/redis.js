import { tmpdir } from 'node:os';
import { startDaemon } from './daemon.js';
import { freePort } from './http.js';
import { findProgram } from './programs.js';

export const REDIS = findProgram('redis-server');

/** An empty Redis of the test's own, which it can freeze, kill and start again. */
export async function startRedis() {
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', tmpdir()];
  let daemon = await startDaemon(REDIS, args, port);
  return {
    url: `redis://127.0.0.1:${port}`,
    freeze: () => daemon.child.kill('SIGSTOP'),
    thaw: () => daemon.child.kill('SIGCONT'),
    kill: () => daemon.stop('SIGKILL'),
    async start() {
      daemon = await startDaemon(REDIS, args, port);
    },
  };
}
