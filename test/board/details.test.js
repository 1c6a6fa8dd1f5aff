import { expect, test } from 'vitest';
import { liveServer, maxAgeOf, PRAGUE } from '../weather/live-server.js';

const FETCHED_APART = ['gusts', 'feels_like', 'humidity', 'uv', 'pressure', 'precipitation'];

const card = (fields) => ({ kind: 'card', place: PRAGUE, ...fields });

async function lineOf(server, fields) {
  const { text } = await server.render(card(fields));
  const [, line = ''] = /<wg-more[^>]*>(.*?)<\/wg-more>/.exec(text) ?? [];
  return [...line.matchAll(/<bdi>(.*?)<\/bdi>/g)].map(([, part]) => part);
}

test('range, wind and sun keep a card at its one call, and [] hides the line', async () => {
  const server = await liveServer();
  expect(await lineOf(server)).toEqual(['↑ 14°', '↓ 5°', '18 km/h']);
  expect(await lineOf(server, { details: [] })).toEqual([]);
  expect(await lineOf(server, { details: ['sun', 'wind'], clock: 24 })).toEqual([
    expect.stringMatching(/^Sunrise 07:5[89]$/),
    expect.stringMatching(/^Sunset 16:0[123]$/),
    '18 km/h',
  ]);
  expect(server.provider.calls()).toHaveLength(1);
});

test('the other details share a second call, in any units', async () => {
  const server = await liveServer();
  expect(await lineOf(server, { details: FETCHED_APART })).toEqual([
    'Gusts 31 km/h',
    'Feels like 6°',
    'Humidity 71%',
    'UV index 3',
    '1013 hPa',
    'Precipitation 13 mm',
  ]);
  expect(await lineOf(server, { details: FETCHED_APART, units: 'us' })).toEqual([
    'Gusts 19 mph',
    'Feels like 43°',
    'Humidity 71%',
    'UV index 3',
    '29.92 inHg',
    'Precipitation 0.5 in',
  ]);
  expect(server.provider.calls().map(({ weight }) => weight)).toEqual([1, 1]);
});

test('MET Norway gives them too, with a dash for what it lacks', async () => {
  const server = await liveServer({ env: { WEATHERGLASS_PROVIDERS: 'metno' } });
  expect(await lineOf(server, { details: FETCHED_APART })).toEqual([
    'Gusts – km/h',
    'Feels like −9°',
    'Humidity 80%',
    'UV index –',
    '1002 hPa',
    'Precipitation 5.5 mm',
  ]);
  expect(server.provider.calls()).toHaveLength(1);
});

test('a card outlives the failure of its second call', async () => {
  const server = await liveServer();
  await server.render(card());
  server.failAll();
  expect(await lineOf(server, { details: ['wind', 'humidity'] })).toEqual([
    '18 km/h',
    'Humidity –',
  ]);
  expect(maxAgeOf(await server.render(card({ details: ['humidity'] })))).toBe(60);
});

test('a polar night has no sunrise', async () => {
  const server = await liveServer();
  const { json } = await server.render(
    card({ place: { lat: 78.22, lon: 15.63 }, details: ['sun'], format: 'json' }),
  );
  expect(json.data).toMatchObject({ sunrise: null, sunset: null });
});

test('details are read as people type them, and a bad one never refuses a card', async () => {
  const server = await liveServer();
  expect(await lineOf(server, { details: 'Feels like, UV,uv' })).toEqual([
    'Feels like 6°',
    'UV index 3',
  ]);
  for (const body of [card({ details: ['smog'] }), { kind: 'card', code: 1, details: ['uv'] }]) {
    const { status, json } = await server.mint(body);
    expect([status, json.warnings[0].field]).toEqual([200, 'details']);
  }
  expect((await server.mint({ kind: 'board', place: PRAGUE, details: ['smog'] })).json.field).toBe(
    'details[0]',
  );
});
