import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * An address that can be moved to another loopback port, as a DNS name is in a failover: open
 * connections stay where they are. `listen` may make a TLS server in place of the plain one.
 */
export async function startRelay(targetPort, listen = createServer) {
  const relay = { targetPort };
  const sockets = new Set();
  const server = listen((client) => {
    const target = connect(relay.targetPort, '127.0.0.1');
    for (const [from, to] of [
      [client, target],
      [target, client],
    ]) {
      sockets.add(from);
      from.on('error', () => to.destroy()).pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return Object.assign(relay, { port: server.address().port });
}
