import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toMintBody } from '../../src/server/cli/mint-flags.ts';
import { head } from '../server/raw-requests.js';
import { openSocket } from '../support/http.js';
import { folderForTest, MINT, SERVER_KEY, serverForTest } from '../support/server.js';
import { gpxTrack, line } from './routes.js';

const MIB = 1024 * 1024;
const KEY = `Bearer ${SERVER_KEY}`;
const POINTS = Array.from({ length: 3000 }, (_, index) => [14, 50 + index / 3000, 200 + index]);
const LARGE = { kind: 'route', route: line(POINTS) };

const post = (server, path, json) =>
  server.request(path, { method: 'POST', json, headers: { authorization: KEY } });

/** The status that a declared length gets, with no byte of the body sent. */
async function statusOfDeclared(server, path, length, ...headers) {
  const { socket } = await openSocket(server.url);
  socket.write(head(`POST ${path}`, `Content-Length: ${length}`, ...headers));
  const start = await new Promise((resolve) => socket.once('data', resolve));
  socket.destroy();
  return Number(String(start).split(' ')[1]);
}

test.each([
  [MINT, 200, (spec) => spec],
  ['/api/widgets', 201, (spec) => ({ spec })],
])('%s takes 1 MiB, only with a route and from a known caller', async (path, status, wrap) => {
  const server = await serverForTest();
  const padded = (body, bytes) => {
    const room = bytes - JSON.stringify(wrap({ ...body, city: '' })).length;
    return wrap({ ...body, city: ' '.repeat(room) });
  };
  expect((await post(server, path, padded(LARGE, MIB))).status).toBe(status);
  expect((await post(server, path, padded({ kind: 'card', code: 0 }, 16_385))).status).toBe(413);
  expect(await statusOfDeclared(server, path, MIB + 1, `Authorization: ${KEY}`)).toBe(413);
  expect(await statusOfDeclared(server, path, 16_385)).toBe(413);
  expect(await statusOfDeclared(server, path, 16_385, 'Authorization: Bearer wrong')).toBe(413);
  expect(await statusOfDeclared(server, '/api/session', 16_385, `Authorization: ${KEY}`)).toBe(413);
});

test('a large body counts once, mistake or not, and past the limit is refused unread', async () => {
  const server = await serverForTest({ env: { WEATHERGLASS_LIMIT_MINT_SERVER: '2' } });
  expect((await server.mint(LARGE)).status).toBe(200);
  expect((await server.mint({ ...LARGE, speed: 0 })).status).toBe(400);
  expect(await statusOfDeclared(server, MINT, 16_385, `Authorization: ${KEY}`)).toBe(413);
});

test('what is stored is small, and can be sent again', async () => {
  const server = await serverForTest();
  const { spec } = (await post(server, '/api/widgets', { spec: { ...LARGE, speed: 25 } })).json;
  expect(JSON.stringify(spec).length).toBeLessThan(1500);
  expect((await post(server, '/api/widgets', { spec })).json.spec).toEqual(spec);
});

test('--route reads a file by its content, up to 20 MB', () => {
  const path = join(folderForTest(), 'ride');
  function read(content) {
    writeFileSync(path, content);
    return toMintBody({ route: path });
  }
  const track = gpxTrack([[14, 50, '<name>Küste</name>']]);
  expect(read(Buffer.from(`\uFEFF${track.gpx}`, 'utf16le'))).toEqual({
    kind: 'route',
    route: track,
  });
  const latin = track.gpx.replace('?>', ' encoding="ISO-8859-1"?>');
  expect(read(Buffer.from(latin, 'latin1')).route.gpx).toContain('Küste');
  expect(read(JSON.stringify(LARGE.route))).toEqual(LARGE);
  expect(() => read('lat,lon')).toThrow('must be GPX or GeoJSON');
  truncateSync(path, 20 * MIB + 1);
  expect(() => toMintBody({ route: path })).toThrow('is over 20 MB');
  expect(() => toMintBody({ route: `${path}.gpx` })).toThrow('does not exist');
});
