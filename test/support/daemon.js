import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TRIES = 600;

async function isListening(port) {
  const socket = connect(port, '127.0.0.1');
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/** Starts a program and waits until it listens on a loopback port. */
export async function startDaemon(program, args, port, options = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'], ...options });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const ended = once(child, 'close');
  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    await ended;
  }

  for (let tries = 0; tries < START_TRIES && child.exitCode === null; tries += 1) {
    if (await isListening(port)) return { child, stop };
    await sleep(25);
  }
  await stop('SIGKILL');
  throw new Error(`${program} did not start: ${errors}`);
}
