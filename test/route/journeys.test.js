import { expect, test } from 'vitest';
import { liveServer } from '../weather/live-server.js';
import { column, EASTWARD, gpxTrack, NOW, travel } from './routes.js';

const start = (env) => liveServer({ at: NOW, env });
const clocks = (journey) => column(journey, 'time').map((time) => time.slice(11, 16));
const withTimes = (...times) => EASTWARD.map((stop, index) => ({ ...stop, time: times[index] }));
const PRAGUE_TO_BRNO = ['Prague', { lat: 49.4, lon: 15.58 }, 'Brno'];

test('each stop has the weather of its own place and time, from one request', async () => {
  const server = await start();
  const hourly = { temperature_2m: ({ hour, lon }) => hour + lon * 10 };
  server.provider.behave('open-meteo', { hourly, timeZone: 'UTC' });
  const journey = await travel(server, EASTWARD);
  expect(clocks(journey)).toEqual(['09:00', '11:46', '14:33']);
  expect(column(journey, 'temperature')).toEqual([9, 16.8, 24.6]);
  expect(server.provider.calls()).toMatchObject([{ weight: 3 }]);

  server.clock.advance(300);
  const later = (await server.request(journey.url)).json.data;
  expect(clocks(later)[0]).toBe('09:05');
  expect(server.provider.calls()).toHaveLength(1);
});

test.each([
  ['metric', 111.19, 5.56, -18, 10],
  ['si', 111.19, 5.56, -5, 10],
  ['uk', 69.09, 3.45, -11.2, 10],
  ['us', 69.09, 3.45, -11.2, 50],
])('speed and data are in %s units', async (units, distance, hours, headwind, temperature) => {
  const server = await start();
  server.provider.behave('open-meteo', { hourly: { temperature_2m: () => 10 } });
  const finish = (await travel(server, EASTWARD, { units })).stops[2];
  expect(finish).toMatchObject({ distance, headwind, temperature });
  expect((Date.parse(finish.time) - Date.parse(NOW)) / 3_600_000).toBeCloseTo(hours, 2);
});

test.each([
  [90, 18, 'headwind up to 18 km/h'],
  [149, 18, 'headwind up to 9 km/h'],
  [151, 18, 'crosswind up to 18 km/h'],
  [270, 6, 'tailwind up to 6 km/h'],
  [270, 5.9, 'little wind'],
])('eastward, a wind from %s° at %s km/h is "%s"', async (from, wind, words) => {
  const server = await start();
  const hourly = { wind_direction_10m: () => from };
  server.provider.behave('open-meteo', { hourlyCode: () => 2, wind, hourly });
  expect((await travel(server, EASTWARD)).summary).toBe(`Dry all the way, ${words}`);
});

test.each([
  ['Rain from 14:00 near Jihlava', (_day, hour) => (hour === 15 ? 63 : 2)],
  ['Snow at the start', (_day, hour) => (hour === 11 ? 73 : 2)],
  ['Rain all the way', () => 63],
])('says "%s"', async (words, hourlyCode) => {
  const server = await start();
  server.provider.behave('open-meteo', { hourlyCode });
  const route = PRAGUE_TO_BRNO.with(1, { lat: 49.4, lon: 15.58, time: '2026-12-21T16:00' });
  const { summary } = await travel(server, route, { depart: '2026-12-21T10:00' });
  expect(summary.split(', ')[0]).toBe(words);
});

test('keeps a timetable, moves it with `depart`, and counts back from a finish', async () => {
  const server = await start();
  server.provider.behave('open-meteo', { timeZone: 'UTC' });
  const planned = withTimes('2026-12-22T08:00Z', undefined, '2026-12-22T10:00Z');
  expect(clocks(await travel(server, planned))).toEqual(['08:00', '09:00', '10:00']);
  const moved = await travel(server, planned, { depart: '2026-12-22T12:00+01:00' });
  expect(clocks(moved)).toEqual(['11:00', '12:00', '13:00']);
  const arriving = withTimes(null, null, '2026-12-22T18:00Z');
  expect(clocks(await travel(server, arriving))[0]).toBe('12:26');
});

test.each([
  ['1970-01-01T00:00:00Z', '1970-01-01T05:00:00Z'],
  ['2026-12-22T10:00:00Z', '2026-12-22T08:00:00Z'],
  ['2026-12-22T10:00:00Z', '2026-12-22T10:00:09Z'],
  ['2026-12-22T10:00:00Z', '9999-12-22T10:00:00Z'],
])('ignores a track’s times from %s to %s', async (first, last) => {
  const route = gpxTrack([
    [0, 0, `<time>${first}</time>`],
    [1, 0, `<time>${last}</time>`],
  ]);
  const { stops, warnings } = await travel(await start(), route);
  expect([Date.parse(stops[0].time), warnings]).toEqual([Date.parse(NOW), ['times_ignored']]);
});

test('says when it ends beyond the forecast, and asks nothing for a route out of reach', async () => {
  const server = await start();
  server.provider.behave('open-meteo', { hourlyCode: () => 2 });
  const far = await travel(server, EASTWARD, { depart: '2027-03-01T08:00Z' });
  expect(far.summary).toBe('The route ends beyond the forecast');
  const past = await travel(server, EASTWARD, { depart: '2026-03-01T08:00Z' });
  expect(past.summary).toBe('The route’s times have passed');
  expect(server.provider.calls()).toEqual([]);

  const journey = await travel(server, EASTWARD, { depart: '2027-01-06T05:00Z' });
  expect(journey.summary).toBe('Dry at first; the route ends beyond the forecast');
  expect([journey.beyond_forecast, journey.stops[2].temperature]).toEqual([true, null]);
});

test('needs Open-Meteo', async () => {
  const server = await start({ WEATHERGLASS_PROVIDERS: 'metno' });
  const { status, json } = await server.mint({ kind: 'route', route: EASTWARD });
  expect([status, json.message]).toEqual([400, expect.stringContaining('WEATHERGLASS_PROVIDERS')]);
});
