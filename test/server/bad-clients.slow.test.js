import { expect, test } from 'vitest';
import { MINT, RENDER } from '../support/server.js';
import { expectRefusal, head, serverForRawRequests } from './raw-requests.js';

const { connect, replyTo, request } = serverForRawRequests();

test.each([MINT, RENDER, '/api/session'])('an endless chunked body to %s ends', async (path) => {
  const { socket, reply } = await connect();
  socket.write(head(`POST ${path}`, 'Transfer-Encoding: chunked'));
  const feeder = setInterval(() => socket.write(`1000\r\n${'['.repeat(0x1000)}\r\n`), 5);
  expectRefusal(await reply.finally(() => clearInterval(feeder)), 413, 'body_too_large');
});

test('slow and stalled clients get a 408, and hold nobody else up', async () => {
  const silent = replyTo('');
  const inHeaders = replyTo('GET / HTTP/1.1\r\nHost');
  const inBody = replyTo(`${head(`POST ${MINT}`, 'Content-Length: 100')}{`);
  const dripping = await connect();
  dripping.socket.write('GET / HTTP/1.1\r\nX-Slow: ');
  const drip = setInterval(() => dripping.socket.write('x'), 200);

  expect((await request('/health')).status).toBe(200);
  const replies = await Promise.all([silent, inHeaders, inBody, dripping.reply]);
  clearInterval(drip);
  for (const reply of replies) expectRefusal(reply, 408, 'invalid_request');
});
