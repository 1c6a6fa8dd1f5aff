import { once } from 'node:events';
import { createServer, STATUS_CODES, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { SetupError } from '../../core/errors.ts';

/** For a whole request to arrive; 16 KiB needs no more on the slowest line, nor 1 MiB at 1 Mbit/s. */
const REQUEST_TIMEOUT_MS = 10_000;
/** Longer than the 60 s after which proxies drop an idle connection, so that they drop it first. */
const KEEP_ALIVE_MS = 65_000;
/** Ends a connection whose client has stopped reading. */
const STALL_TIMEOUT_MS = 30_000;
const STOP_DEADLINE_MS = 10_000;
const STOP_POLL_MS = 25;

const PARSER_REFUSALS: Record<string, [status: number, message: string]> = {
  HPE_HEADER_OVERFLOW: [431, 'The URL and headers are over 16 KiB.'],
  ERR_HTTP_REQUEST_TIMEOUT: [
    408,
    `The request took over ${REQUEST_TIMEOUT_MS / 1000} s to arrive.`,
  ],
};

const LISTEN_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Stop what uses it, or set PORT',
  EACCES: 'the port needs privileges. Set PORT to 1024 or higher',
  EADDRNOTAVAIL: 'this machine has no such address. Check HOST',
  ENOTFOUND: 'that name is unknown. Check HOST',
  EAI_AGAIN: 'that name is unknown. Check HOST',
};

function refuseUnparsed(error: NodeJS.ErrnoException, socket: Duplex): void {
  const [status, message] = PARSER_REFUSALS[error.code ?? ''] ?? [400, 'That is not valid HTTP.'];
  const body = JSON.stringify({ error: 'invalid_request', message });
  const lines = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Content-Type: application/json; charset=utf-8',
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Cache-Control: no-store',
    'Access-Control-Allow-Origin: *',
    'Connection: close',
  ];
  if (socket.writable) socket.write(`${lines.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}

export async function listen(host: string, port: number): Promise<Server> {
  const server = createServer({
    requestTimeout: REQUEST_TIMEOUT_MS,
    headersTimeout: REQUEST_TIMEOUT_MS,
    keepAliveTimeout: KEEP_ALIVE_MS,
    connectionsCheckingInterval: 1_000,
  });
  server.timeout = STALL_TIMEOUT_MS;
  server.on('clientError', refuseUnparsed);
  try {
    await once(server.listen(port, host), 'listening');
    return server;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new SetupError(`Cannot listen on ${host}:${port}: ${LISTEN_PROBLEMS[code] ?? message}.`);
  }
}

export function getPort(server: Server): number {
  return (server.address() as AddressInfo).port;
}

/** Takes no new connections, and lets the requests in flight finish. */
export async function drain(server: Server): Promise<void> {
  server.prependListener('request', (_request, response) => {
    response.setHeader('connection', 'close');
  });
  const closed = once(server.close(), 'close');
  const poll = setInterval(() => server.closeIdleConnections(), STOP_POLL_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), STOP_DEADLINE_MS);
  await closed;
  clearInterval(poll);
  clearTimeout(deadline);
}
