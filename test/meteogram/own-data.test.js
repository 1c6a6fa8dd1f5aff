import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { NO_LIMITS, startTestServer } from '../support/server.js';

const START = '2026-04-13T12:00+05:45';
const COLUMNS = { start: START, temperature: [9, 12.34, null, 8, 7, 6] };

let server;
beforeAll(async () => (server = await startTestServer({ env: NO_LIMITS })));
afterAll(() => server.close());

const body = (columns, fields) => ({
  kind: 'meteogram',
  hourly: { ...COLUMNS, ...columns },
  ...fields,
});
const json = async (columns, fields) =>
  (await server.render(body(columns, { format: 'json', clock: 24, ...fields }))).json;
const labelsOf = (html) =>
  [...html.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text.replace(/\p{Cf}/gu, ''));

describe('a meteogram of own hours', () => {
  test('keeps its clock, one decimal and its gaps, and credits nobody', async () => {
    const { data, credit } = await json();
    expect(credit).toBeNull();
    expect(data.hours[0].time).toBe('2026-04-13T12:00:00+05:45');
    expect(data.hours.map((hour) => hour.temperature)).toEqual([9, 12.3, null, 8, 7, 6]);
    expect(data.hours.map((hour) => hour.precipitation)).toEqual(Array(6).fill(null));
  });

  test('gives back what was sent in US units', async () => {
    const { data } = await json(
      { temperature: [70.5, -40], precipitation: [0.02, 1.25] },
      { units: 'us' },
    );
    expect(data.hours).toMatchObject([
      { temperature: 70.5, precipitation: 0.02 },
      { temperature: -40, precipitation: 1.25 },
    ]);
  });

  test.each([
    ['Between 6° and 12°', {}],
    ['Between 6° and 12°', { precipitation: [0, 0, null, 0, 0, 0] }],
    ['Dry throughout', { precipitation: [0, 0, 0, 0, 0, 0] }],
    ['Steady at −40°', { temperature: [-40, -40.2] }],
    ['No readings', { temperature: [null, null] }],
    ['Rain from 15:00 to 17:00', { precipitation: [0, 0, 0, 2, 2, 0] }],
    ['Light rain from 12:00 to 13:00', { precipitation: [0.3, 0, 0, 0, 0, 0] }],
    ['Heavy rain from 15:00 to 16:00', { precipitation: [0.1, 0, 0, 20, 0, 0] }],
    ['Rain from 13:00', { precipitation: [0, 2, null, null, 0, 0] }],
    ['Thunderstorms from 13:00 to 16:00', { code: [2, 61, 3, 95, 2, 2] }],
    ['Precipitation from 12:00 to 13:00', { temperature: [-5, -5], precipitation: [2, 0] }],
    [
      'Rain on Tuesday from 00:00 to 06:00',
      { step_hours: 6, precipitation: [0, 0, 9, 0, 0, 0], code: [0, 0, 63, 0, 0, 0] },
    ],
  ])('says "%s" of %j', async (summary, columns) => {
    expect((await json(columns)).summary).toBe(summary);
  });

  test('labels its highest and lowest temperature in every frame', async () => {
    const { text } = await server.render(body({ temperature: [-37, -31, -33, -43, -41, -40] }));
    const frames = text.split('<wg-chart>').slice(1);
    expect(frames.length).toBeGreaterThan(1);
    for (const frame of frames)
      expect(labelsOf(frame)).toEqual(expect.arrayContaining(['−31°', '−43°']));
  });

  test('draws percentiles that were sent, unless the band is off', async () => {
    const band = { p10: [8, 11, null, 7, 6, 5], p90: [10, 14, null, 9, 8, 7] };
    expect((await json(band)).data.hours[1]).toMatchObject({ p10: 11, p90: 14 });
    expect((await json(band, { band: false })).data.hours[1].p10).toBeNull();
  });

  test('fits 72 steps of every column in a token', async () => {
    const column = (value) => Array(72).fill(value);
    const columns = {
      temperature: column(-12.3),
      precipitation: column(1.2),
      code: column(73),
      wind_speed: column(23.4),
      wind_direction: column(270),
      p10: column(-14.5),
      p90: column(-10.1),
    };
    expect((await json(columns)).data.hours).toHaveLength(72);
  });

  test.each([
    '2026-04-13 12:00:00.000+0545',
    '2026-04-13t12:00+05:45',
    ' 2026-04-13T12:00:00 +05:45',
  ])('reads the start "%s"', async (start) =>
    expect((await json({ start })).data.hours[0].time).toBe('2026-04-13T12:00:00+05:45'),
  );

  test.each([
    ['hourly.start', body({ start: '2026-04-13T12:00' })],
    ['hours', body({}, { hours: 12 })],
    ['band', body({}, { band: true })],
    ['hourly.wind', body({ wind: [1] })],
  ])('warns about %s', async (field, sent) => {
    expect((await server.mint(sent)).json.warnings).toMatchObject([{ field }]);
  });
});

test.each([
  [
    'hourly.precipitation',
    /has 2 values, but "hourly.temperature" has 6/,
    { precipitation: [0, 1] },
  ],
  ['hourly.precipitation[1]', /from 0 to/, { precipitation: [0, -1, 0, 0, 0, 0] }],
  ['hourly.temperature[1]', /a number/, { temperature: [1, 'warm'] }],
  ['hourly.temperature', /1 to 72/, { temperature: Array(73).fill(1) }],
  ['hourly.temperature', /1 to 72/, { temperature: undefined }],
  ['hourly.code[0]', /0 to 99/, { code: [800, 0, 0, 0, 0, 0] }],
  ['hourly.wind_direction[5]', /0 to 360/, { wind_direction: [0, 0, 0, 0, 0, 400] }],
  ['hourly.p90', /needs both/, { p10: [1, 1, 1, 1, 1, 1] }],
  ['hourly.p10[0]', /swapped/, { p10: [9, 1, 1, 1, 1, 1], p90: [2, 2, 2, 2, 2, 2] }],
  ['hourly.start', /ISO 8601/, { start: '2026-02-30T00:00Z' }],
  ['hourly.start', /ISO 8601/, { start: 'tomorrow' }],
  ['hourly.step_hours', /1 to 24/, { step_hours: 0 }],
])('a bad column is refused: %s %s', async (field, cause, columns) => {
  const { status, json: error } = await server.mint(body(columns));
  expect([status, error.field]).toEqual([400, field]);
  expect(error.message).toMatch(cause);
});
