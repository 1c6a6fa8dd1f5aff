import { expect, test } from 'vitest';
import { liveServer, maxAgeOf, PRAGUE } from '../weather/live-server.js';

const SVALBARD = { lat: 78.22, lon: 15.63 };

const render = (server, fields) =>
  server.render({ kind: 'sun', place: PRAGUE, format: 'json', clock: 24, ...fields });

test.each([
  ['2026-12-21T05:00:00Z', 'Sunrise at 07:59'],
  ['2026-12-21T12:00:00Z', 'Sunset at 16:02'],
  ['2026-12-21T20:00:00Z', 'Sunrise tomorrow at 07:59'],
])('at %s it says "%s", and asks no provider', async (at, summary) => {
  const server = await liveServer({ at });
  expect((await render(server)).json).toMatchObject({
    summary,
    credit: null,
    data: { date: '2026-12-21', outlook: null },
  });
  expect(server.provider.calls()).toEqual([]);
});

test('polar days and nights have no sunrise', async () => {
  const server = await liveServer();
  const night = (await render(server, { place: SVALBARD })).json;
  expect(night).toMatchObject({
    summary: 'The sun stays down all day',
    data: { sunrise: null, dawn: null, daylight_minutes: 0 },
  });
  const day = (await render(server, { place: SVALBARD, date: '21 June 2026' })).json;
  expect(day).toMatchObject({
    summary: 'The sun stays up all day',
    data: { sunset: null, daylight_minutes: 1440 },
  });
});

test.each([
  ['Kiritimati', { lat: 1.87, lon: -157.43 }, '+14:00'],
  ['Auckland', { lat: -36.85, lon: 174.76 }, '+13:00'],
  ['Pago Pago', { lat: -14.28, lon: -170.7 }, '-11:00'],
])('a date is on the calendar of %s', async (_name, place, offset) => {
  const { sunrise, sunset } = (await render(await liveServer(), { place, date: '2027-01-15' })).json
    .data;
  for (const time of [sunrise, sunset])
    expect([time.slice(0, 10), time.slice(19)]).toEqual(['2027-01-15', offset]);
});

test.each([
  ['great', [5, 20, 60]],
  ['great', [19, 0, 40]],
  ['good', [20, 0, 40]],
  ['good', [0, 0, 90]],
  ['good', [0, 15, 0]],
  ['fair', [0, 14, 14]],
  ['fair', [40, 20, 60]],
  ['poor', [75, 20, 60]],
  ['poor', [0, 90, 0]],
  [null, [null, 20, 60]],
])('the outlook is %s under the layers %j', async (outlook, clouds) => {
  const server = await liveServer();
  server.provider.behave('open-meteo', { clouds });
  expect((await render(server, { outlook: true })).json.data.outlook).toBe(outlook);
});

test('the outlook is credited, called a rule of thumb, and poor in rain', async () => {
  const server = await liveServer();
  server.provider.behave('open-meteo', { hourlyCode: () => 63 });
  const { text } = await render(server, { outlook: true, format: 'html' });
  for (const words of ['Sunset at 16:02, and it may be a dull one', 'rule of thumb', 'Open-Meteo'])
    expect(text).toContain(words);
});

test('the outlook is left out when the providers fail', async () => {
  const server = await liveServer();
  server.failAll();
  const reply = await render(server, { outlook: true });
  expect([reply.json.summary, reply.json.credit, maxAgeOf(reply)]).toEqual([
    'Sunset at 16:02',
    null,
    60,
  ]);
});

test('a date out of range is refused', async () => {
  const { status, json } = await (
    await liveServer()
  ).mint({ kind: 'sun', place: PRAGUE, date: '1066-10-14' });
  expect([status, json.field]).toEqual([400, 'date']);
});
