import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { openSocket } from '../support/http.js';
import { NO_LIMITS, startTestServer } from '../support/server.js';

export const head = (line, ...more) =>
  [`${line} HTTP/1.1`, 'Host: x', ...more, '', ''].join('\r\n');

export function expectRefusal(reply, status, error) {
  expect(reply).toMatch(new RegExp(`^HTTP/1.1 ${status} `));
  const body = JSON.parse(reply.slice(reply.indexOf('\r\n\r\n')));
  expect(body).toEqual({ error, message: expect.not.stringMatching(/\n\s+at /) });
}

/** One server for a file. After each test it must still render, and have logged no error. */
export function serverForRawRequests() {
  let server;
  beforeAll(async () => {
    server = await startTestServer({ env: NO_LIMITS });
  });
  afterEach(async () => {
    expect((await server.render({ kind: 'card', code: 0 })).status).toBe(200);
    expect(server.logs.filter(({ level }) => level === 'error')).toEqual([]);
  });
  afterAll(() => server.close());

  const connect = () => openSocket(server.url);

  async function replyTo(bytes) {
    const { socket, reply } = await connect();
    socket.write(bytes, 'latin1');
    return reply;
  }

  return { connect, replyTo, request: (path, options) => server.request(path, options) };
}
