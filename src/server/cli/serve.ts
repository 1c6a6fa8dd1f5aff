import { keepHeapSmall } from '../heap.ts';
import { startServer } from '../index.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { composeGreeting } from './greeting.ts';

function waitForStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    // Not `once`: npm passes on a signal that the terminal has sent to us as well.
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => resolve(signal));
  });
}

export async function serve(): Promise<void> {
  const stopping = waitForStopSignal();
  const server = await startServer({ env: loadEnvironment() });
  keepHeapSmall();
  const { log } = server.services;
  process.stdout.on('error', () => undefined).write(await composeGreeting(server));
  log.info({ url: server.url }, 'listening');

  log.info({ signal: await stopping }, 'stopping');
  await server.close();
  log.info({}, 'stopped');
}
