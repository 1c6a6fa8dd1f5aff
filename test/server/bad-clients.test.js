import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { openSocket } from '../support/http.js';
import { MINT, NO_LIMITS, RENDER, startTestServer } from '../support/server.js';

let server;
beforeAll(async () => {
  server = await startTestServer({ env: NO_LIMITS });
});
afterEach(async () => {
  expect((await server.render({ kind: 'card', code: 0 })).status).toBe(200);
  expect(server.logs.filter(({ level }) => level === 'error')).toEqual([]);
});
afterAll(() => server.close());

const head = (line, ...more) => [`${line} HTTP/1.1`, 'Host: x', ...more, '', ''].join('\r\n');

async function replyTo(bytes) {
  const { socket, reply } = await openSocket(server.url);
  socket.write(bytes, 'latin1');
  return reply;
}

function expectRefusal(reply, status, error) {
  expect(reply).toMatch(new RegExp(`^HTTP/1.1 ${status} `));
  const body = JSON.parse(reply.slice(reply.indexOf('\r\n\r\n')));
  expect(body).toEqual({ error, message: expect.not.stringMatching(/\n\s+at /) });
}

test.each([MINT, RENDER, '/api/session'])('an endless chunked body to %s ends', async (path) => {
  const { socket, reply } = await openSocket(server.url);
  socket.write(head(`POST ${path}`, 'Transfer-Encoding: chunked'));
  const feeder = setInterval(() => socket.write(`1000\r\n${'['.repeat(0x1000)}\r\n`), 5);
  expectRefusal(await reply.finally(() => clearInterval(feeder)), 413, 'body_too_large');
});

test('a large declared body is refused before it is sent', async () => {
  const reply = await replyTo(head(`POST ${MINT}`, 'Content-Length: 1000000000'));
  expectRefusal(reply, 413, 'body_too_large');
});

test('a page can read why a render with a large body was refused', async () => {
  const reply = await replyTo(head(`POST ${RENDER}?t=x`, 'Content-Length: 1000000000'));
  expectRefusal(reply, 413, 'body_too_large');
  expect(reply).toContain('access-control-allow-origin: *');
});

test('an over-long URL is refused', async () => {
  const reply = await replyTo(head(`GET ${RENDER}?t=${'a'.repeat(20_000)}`));
  expectRefusal(reply, 431, 'invalid_request');
});

test.each([
  'GET /%',
  'GET /api/%E0%A4%A',
  'GET /doc%00',
  'GET //example.com/',
  'GET /\\example.com',
  'OPTIONS *',
  'GET /a b',
  'NONSENSE /',
])('"%s" is a 400', async (line) => {
  expectRefusal(await replyTo(head(line, 'Connection: close')), 400, 'invalid_request');
});

test.each(['TRACE', 'PROPFIND', 'PUT'])('the method %s is a 405 with Allow', async (method) => {
  const { status, headers } = await server.request('/api/health', { method });
  expect([status, headers.allow]).toEqual([405, 'GET, HEAD']);
});

test.each(['/../../package.json', '/%2e%2e/%2e%2e/%2e%2e/package.json', '/..%2fserver/entry.mjs'])(
  '%s reaches no file outside the site',
  async (path) => {
    expect(await replyTo(head(`GET ${path}`, 'Connection: close'))).toMatch(/^HTTP\/1.1 40[04] /);
  },
);

test('a client that leaves in the middle of its body does no harm', async () => {
  const { socket, reply } = await openSocket(server.url);
  socket.end(`${head(`POST ${MINT}`, 'Content-Length: 100')}{"kind"`);
  expect(await reply).not.toContain(' 500 ');
});

test('slow and stalled clients get a 408, and hold nobody else up', async () => {
  const silent = replyTo('');
  const inHeaders = replyTo('GET / HTTP/1.1\r\nHost');
  const inBody = replyTo(`${head(`POST ${MINT}`, 'Content-Length: 100')}{`);
  const dripping = await openSocket(server.url);
  dripping.socket.write('GET / HTTP/1.1\r\nX-Slow: ');
  const drip = setInterval(() => dripping.socket.write('x'), 200);

  expect((await server.request('/health')).status).toBe(200);
  const replies = await Promise.all([silent, inHeaders, inBody, dripping.reply]);
  clearInterval(drip);
  for (const reply of replies) expectRefusal(reply, 408, 'invalid_request');
});
