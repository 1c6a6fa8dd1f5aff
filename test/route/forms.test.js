import polyline from '@mapbox/polyline';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createTestClock } from '../support/clock.js';
import { startProvider } from '../support/provider.js';
import { NO_LIMITS, startTestServer } from '../support/server.js';
import { column, DEGREE, gpxPoints, gpxTrack, line, NOW, travel } from './routes.js';

let provider, server;
beforeAll(async () => {
  const clock = createTestClock(NOW);
  provider = await startProvider({ clock });
  server = await startTestServer({ clock, env: { ...provider.env, ...NO_LIMITS } });
});
afterAll(() => Promise.all([server.close(), provider.close()]));

const NORTHWARD = [
  [14, 50],
  [14, 50.5],
  [14, 51],
];
const HALVES = [NORTHWARD.slice(0, 2), NORTHWARD.slice(1)];
const feature = (geometry) => ({ type: 'Feature', properties: null, geometry });
const point = (coordinates) => feature({ type: 'Point', coordinates });
const encode = (precision) => polyline.fromGeoJSON(line(NORTHWARD), precision);

test.each(
  Object.entries({
    coordinates: ['50, 14', { Latitude: '51', lng: 14 }],
    'a line': line(NORTHWARD),
    'a feature': feature(line(NORTHWARD)),
    'a collection with a marker': {
      type: 'FeatureCollection',
      features: [point([0, 0]), feature(null), feature(line(NORTHWARD))],
    },
    'a list of features': HALVES.map((half) => feature(line(half))),
    'several lines': {
      type: 'GeometryCollection',
      geometries: [{ type: 'MultiLineString', coordinates: HALVES }],
    },
    points: { type: 'FeatureCollection', features: NORTHWARD.map(point) },
    'a polyline': { polyline: encode(5) },
    'a finer polyline': { polyline: encode(6), precision: '6' },
    'segments of a track': gpxTrack(HALVES[0], [], HALVES[1]),
    'a GPX route': {
      gpx: `\uFEFF <gpx><wpt lat="0" lon="0"/><rte>${gpxPoints('rtept', NORTHWARD)}</rte></gpx>`,
    },
    'prefixed waypoints': { gpx: `<g:gpx>${gpxPoints('g:wpt', NORTHWARD)}</g:gpx>` },
  }),
)('reads %s', async (_form, route) => {
  const { stops, length, warnings } = await travel(server, route);
  expect([stops[0], stops.at(-1)]).toMatchObject([
    { lat: 50, lon: 14, distance: 0 },
    { lat: 51, lon: 14 },
  ]);
  expect([length, warnings]).toEqual([DEGREE, []]);
});

test('tells of a precision that it guessed, and of a gap that it skipped', async () => {
  expect(await travel(server, { polyline: encode(6) })).toMatchObject({
    length: DEGREE,
    warnings: ['precision_guessed'],
  });
  const gapped = gpxTrack(NORTHWARD, [
    [20, 50],
    [20, 51],
  ]);
  expect(await travel(server, gapped)).toMatchObject({ length: 222.39, warnings: ['route_gaps'] });
});

test('thins a winding track to 12 rounded stops, and keeps its length and its summit', async () => {
  const zigzag = Array.from({ length: 1001 }, (_, index) => [
    Math.floor((index + 1) / 2) / 1000,
    Math.floor(index / 2) / 1000,
    index === 333 ? 912 : 100,
  ]);
  const journey = await travel(server, line(zigzag));
  expect(journey.stops).toHaveLength(12);
  expect(journey.length).toBeCloseTo(DEGREE, 1);
  for (const lat of column(journey, 'lat')) expect(lat).toBe(Number(lat.toFixed(2)));
  expect(Math.max(...journey.spec.route.heights)).toBe(912);
  expect(
    (
      await travel(
        server,
        line([
          [0, 0, 0],
          [1, 0, 0],
        ]),
      )
    ).spec.route.heights,
  ).toBeUndefined();
});

test.each([-179.5, 180.5])('crosses the date line to %s the short way', async (lon) => {
  const journey = await travel(
    server,
    line([
      [179.5, 0],
      [lon, 0],
    ]),
  );
  expect(journey.length).toBe(DEGREE);
  expect(Math.min(...column(journey, 'lon').map(Math.abs))).toBe(179.5);
  expect(new Set(column(journey, 'headwind'))).toEqual(new Set([-18]));
});

test('a loop turns its tailwind into a headwind', async () => {
  const journey = await travel(
    server,
    line([
      [0, 0],
      [0.05, 0],
      [0, 0],
    ]),
  );
  expect(column(journey, 'headwind')).toEqual([-18, -18, 18, 18, 18]);
});

test('looks names up, and names other stops after a town that is near', async () => {
  const route = [
    'Prague',
    { lat: 49.4, lon: 15.58 },
    { lat: 49.3, lon: 16.1 },
    { lat: 49.2, lon: 16.6, name: 'Home' },
  ];
  expect(column(await travel(server, route), 'name')).toEqual(['Prague', 'Jihlava', null, 'Home']);
});

test('the fullest route fits a token', async () => {
  const points = Array.from({ length: 12 }, (_, index) => [
    -120.111 - index,
    -40.111 - index,
    `<ele>${1000 + index}</ele><name>${'山"'.repeat(99)}</name><time>2026-12-22T${10 + index}:11:11Z</time>`,
  ]);
  const { token, stops } = await travel(server, gpxTrack(points), { city: '𠮷'.repeat(100) });
  expect(stops[11].name).toMatch(/^山".*…$/);
  expect(token.length).toBeLessThan(4096);
});

test.each([
  [['Prague'], 'route', 'two or more places'],
  ['Prague', 'route', 'two or more places'],
  [['50,14', '50,14'], 'route', 'no length'],
  [['50,14', { lat: 95, lon: 0 }], 'route[1].lat', '-90 to 90'],
  [['50,14', { lat: 5, lon: 0, time: 'noon' }], 'route[1].time', 'ISO 8601'],
  [
    [
      [14, 50],
      [15, 50],
    ],
    'route[0]',
    'latitude or the longitude first',
  ],
  [['Prague', 'Qqqzzzxx'], 'route[1]', 'Qqqzzzxx'],
  [Array(31).fill('Prague'), 'route', 'may have 30'],
  [
    line([
      [50, 14],
      [48, -122],
    ]),
    'route',
    'the longitude, then the latitude',
  ],
  [point([14, 50]), 'route', 'without a line'],
  [{ polyline: encode(5).slice(0, -1) }, 'route.polyline', 'cut short'],
  [{ polyline: encode(5), precision: 7 }, 'route.precision', '5 or 6'],
  [{ gpx: gpxTrack(NORTHWARD).gpx.slice(0, -30) }, 'route.gpx', 'not valid XML at line 4'],
  [{ gpx: '<kml/>' }, 'route.gpx', 'not GPX'],
  [
    gpxTrack([
      [14, 50],
      ['', 51],
    ]),
    'route.gpx',
    'no place at line 3',
  ],
  [{ gpx: '<!DOCTYPE gpx [<!ENTITY a "b">]><gpx>&a;</gpx>' }, 'route.gpx', 'never expanded'],
  [
    {
      stops: [
        { lat: 0, lon: 0, km: 5 },
        { lat: 1, lon: 0, km: 2 },
      ],
    },
    'route.stops[0].km',
    'rise from 0',
  ],
])('refusal %# blames its field', async (route, field, words) => {
  const { json } = await server.mint({ kind: 'route', route });
  expect(json).toMatchObject({ field, message: expect.stringContaining(words) });
});
