import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { NO_LIMITS, startTestServer } from '../support/server.js';
import { specOf } from '../support/tokens.js';

const CARD = { kind: 'card', code: 3 };
const DAY = { date: '2026-12-22', code: 3, high: 4, low: -1 };
const POINT = { type: 'Point', coordinates: [-14.42, 50.08, 235] };

let server;
beforeAll(async () => {
  server = await startTestServer({ env: NO_LIMITS });
});
afterAll(() => server.close());

function stripOf(...days) {
  const daily = days.map((day, index) => ({ ...DAY, date: `2026-12-2${index + 2}`, ...day }));
  return { kind: 'forecast', daily };
}

const chances = (...all) => stripOf(...all.map((each) => ({ precipitation_probability: each })));

async function cleanSpecOf(body) {
  const reply = await server.mint(body);
  expect([reply.status, reply.json.warnings]).toEqual([200, undefined]);
  return specOf(reply);
}

test.each([
  '50.08° N, 14.42° W',
  '50°04′48″N 14°25′12″W',
  '50,08; -14,42',
  '50.08, 345.58',
  { lat: 50.08, long: -14.42 },
  { lat: 50.08, lon: -374.42 },
  { Latitude: '50,080', Longitude: '14.42 W' },
  POINT,
  { type: 'Feature', properties: { name: 'Buoy' }, geometry: POINT },
])('the place %j is 50.08, −14.42', async (place) => {
  expect((await cleanSpecOf({ kind: 'icon', place })).place).toEqual({ lat: 50.08, lon: -14.42 });
});

test('a longitude of −220.3 is wrapped', async () => {
  const { place } = await cleanSpecOf({ kind: 'icon', place: { lat: 35.7, lon: -220.3 } });
  expect(place).toEqual({ lat: 35.7, lon: 139.7 });
});

test.each([
  [{ date: '2026-12-22T06:00:00-05:00' }, { date: '2026-12-22' }],
  [{ date: '2026-12-22T23:30:00-05:00' }, { date: '2026-12-22' }],
  [{ date: '22.12.2026' }, { date: '2026-12-22' }],
  [{ date: 20261222 }, { date: '2026-12-22' }],
  [{ high: '4,5' }, { high: 4.5 }],
  [{ precipitation_probability: '40 %' }, { precipitationProbability: 40 }],
])('in a day, %j is %j', async (sent, clean) => {
  expect((await cleanSpecOf(stripOf(sent))).daily).toMatchObject([clean]);
});

test.each([
  ['en_US.UTF-8', 'en-US'],
  ['de_DE@euro', 'de-DE'],
  ['cs-CZ,cs;q=0.9', 'cs-CZ'],
  ['C.UTF-8', undefined],
])('the language %s is %s', async (lang, tag) => {
  expect((await cleanSpecOf({ ...CARD, lang })).lang).toBe(tag);
});

test.each([
  [{ kind: 'icon', place: [50.08, 14.42] }, 'place', 'latitude or the longitude first'],
  [{ kind: 'icon', place: '50.08 North, 14.42' }, 'place', 'looks like coordinates'],
  [{ kind: 'icon', place: '50° N, 14° S' }, 'place', 'looks like coordinates'],
  [{ kind: 'icon', place: '139.7, 35.7' }, 'place.lat', '-90 to 90'],
  [{ kind: 'icon', place: { lat: 50, lon: 1442 } }, 'place.lon', '-180 to 180'],
  [{ kind: 'icon', location: 'Prague' }, 'code', 'Did you mean "place"?'],
  [{ ...CARD, format: 'png', width: '1,024' }, 'width', 'a whole number'],
  [stripOf({ date: '01/02/2026' }), 'daily[0].date', 'the day or the month first'],
  [stripOf({ date: 1797897600 }), 'daily[0].date', 'time zone'],
])('%j is refused with its cause', async (body, field, cause) => {
  const { status, json } = await server.mint(body);
  expect([status, json.field]).toEqual([400, field]);
  expect(json.message).toContain(cause);
});

describe('a value that looks like a mistake', () => {
  test.each([
    [chances(0, 0.4, 0.85, 1), 'daily[1].precipitation_probability', 'fractions', '1%'],
    [stripOf({}, { high: 2, low: 7 }), 'daily[1]', 'under its low', '2°/7°'],
    [stripOf({ high: 282.6, low: 275 }, { high: 280 }), 'daily[0].high', 'kelvins', '283°/275°'],
    [stripOf({}, DAY), 'daily[1].date', 'repeats', '4°'],
    [{ ...CARD, temperature: '9.5' }, 'temperature', 'without a unit', '9.5, Overcast'],
    [{ ...CARD, temperature: 282.6 }, 'temperature', 'kelvins', '283'],
    [{ ...CARD, temperature: 282.6, units: 'us' }, 'temperature', 'kelvins', '283'],
    [{ ...CARD, temperature: 72 }, 'temperature', '"units": "us"', '72'],
  ])('in %j is drawn as sent, with one warning', async (body, field, words, shown) => {
    const { json } = await server.mint({ ...body, format: 'text' });
    const message = expect.stringContaining(words);
    expect(json.warnings).toEqual([{ code: 'doubtful_value', field, message }]);
    expect((await server.request(json.signed_url)).text).toContain(shown);
  });

  test.each([
    chances(0, 0),
    chances(1, 0.5, 40),
    stripOf({ high: 4, low: 4 }, { high: null }),
    { ...CARD, temperature: '9.5 °C' },
    { ...CARD, temperature: -89 },
    { ...CARD, temperature: 134, units: 'us' },
  ])('is not seen in %j', async (body) => {
    const { status, json } = await server.mint(body);
    expect([status, json.warnings]).toEqual([200, undefined]);
  });
});

test('an unknown field is given the right suggestion, or none', async () => {
  const { json } = await server.mint(stripOf({ min: 1, max: 2, pop: 3, wind: 4 }));
  const suggestions = json.warnings.map(({ message }) => /mean "(\w+)"/.exec(message)?.[1]);
  expect(suggestions).toEqual(['low', 'high', 'precipitation_probability', undefined]);
});
