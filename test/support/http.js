import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';

/** One request, with no header added. `body` is the bytes as sent; `text` is them unzipped. */
export async function send(url, { method = 'GET', headers = {}, body, json, ...options } = {}) {
  const type = json === undefined ? {} : { 'content-type': 'application/json' };
  const outgoing = request(url, {
    method,
    headers: { ...type, ...headers },
    agent: false,
    ...options,
  });
  outgoing.end(json === undefined ? body : JSON.stringify(json));
  const [response] = await once(outgoing, 'response');
  const bytes = await buffer(response);
  const zipped = response.headers['content-encoding'] === 'gzip' && bytes.length > 0;
  const text = (zipped ? gunzipSync(bytes) : bytes).toString();
  const isJson = response.headers['content-type']?.includes('json') && text;
  return {
    status: response.statusCode,
    headers: response.headers,
    body: bytes,
    text,
    json: isJson ? JSON.parse(text) : undefined,
  };
}

/** A bare connection, for requests that no HTTP client would send. `reply` ends when it closes. */
export async function openSocket(url) {
  const { hostname, port } = new URL(url);
  const socket = connect(Number(port), hostname);
  await once(socket, 'connect');
  let received = '';
  socket.on('data', (chunk) => (received += chunk)).on('error', () => undefined);
  return { socket, reply: new Promise((resolve) => socket.on('close', () => resolve(received))) };
}

/** A small server on loopback. */
export async function serveOnLoopback(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    close() {
      server.close().closeAllConnections();
      return once(server, 'close');
    },
  };
}

export async function freePort() {
  const { port, close } = await serveOnLoopback();
  await close();
  return port;
}

/** Runs `ask(index, agent)` `count` times over a few kept-alive connections. */
export async function inBulk(count, ask, connections = 16) {
  const agent = new Agent({ keepAlive: true });
  let next = 0;
  async function work() {
    while (next < count) await ask(next++, agent);
  }
  try {
    await Promise.all(Array.from({ length: connections }, work));
  } finally {
    agent.destroy();
  }
}

/** How often each status came, as `{ 200: 10, 429: 2 }`. */
export function tally(replies) {
  const counts = {};
  for (const { status } of replies) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}
