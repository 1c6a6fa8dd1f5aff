import { expect, test } from 'vitest';
import { MINT, RENDER } from '../support/server.js';
import { expectRefusal, head, serverForRawRequests } from './raw-requests.js';

const { connect, replyTo, request } = serverForRawRequests();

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
  const { status, headers } = await request('/api/health', { method });
  expect([status, headers.allow]).toEqual([405, 'GET, HEAD']);
});

test.each(['/../../package.json', '/%2e%2e/%2e%2e/%2e%2e/package.json', '/..%2fserver/entry.mjs'])(
  '%s reaches no file outside the site',
  async (path) => {
    expect(await replyTo(head(`GET ${path}`, 'Connection: close'))).toMatch(/^HTTP\/1.1 40[04] /);
  },
);

test('a client that leaves in the middle of its body does no harm', async () => {
  const { socket, reply } = await connect();
  socket.end(`${head(`POST ${MINT}`, 'Content-Length: 100')}{"kind"`);
  expect(await reply).not.toContain(' 500 ');
});
