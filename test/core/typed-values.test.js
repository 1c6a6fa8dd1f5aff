import { describe, expect, it } from 'vitest';
import { parseAngle, parseCoordinates, wrapLongitude } from '../../src/core/parse-coordinates.ts';
import { parseDate } from '../../src/core/parse-date.ts';
import { parseLocale } from '../../src/core/parse-locale.ts';
import { suggestField } from '../../src/core/suggest-field.ts';

describe('coordinates', () => {
  it.each([
    '50.08,-14.42',
    '50.08 −14.42',
    '(50.08, -14.42)',
    '50,08; -14,42',
    '50,08, -14,42',
    '50,08 -14,42',
    '50.08° N, 14.42° W',
    '50.08N14.42W',
    '50.08º north / 14.42º west',
    'N 50.08 W 14.42',
    '14.42W 50.08N',
    '50°04\'48"N 14°25\'12"W',
    '50° 4′ 48″ N, 14° 25′ 12″ W',
    'N 50° 04.800 W 014° 25.200',
    'lng: -14.42, lat: 50.08',
    '{"lat":50.08,"lon":-14.42}',
    '50 04 48 N 14 25 12 W',
    '50:04:48N, 14:25:12W',
    'POINT(-14.42 50.08)',
    '+50.08-014.42+235.5/',
    'geo:50.08,-14.42;u=35',
    '@50.08,-14.42,12z',
  ])('reads %s', (text) => {
    expect(parseCoordinates(text)).toEqual({
      lat: expect.closeTo(50.08, 9),
      lon: expect.closeTo(-14.42, 9),
    });
  });

  it.each([
    '110 00',
    '00-950',
    'N1 9',
    'E1 6',
    '50,08,14',
    '50 N, 14 S',
    '-50 N, 14 E',
    "50°61'N 14°E",
  ])('does not take %s for coordinates', (text) => expect(parseCoordinates(text)).toBeUndefined());

  it('reads one coordinate, on its own axis only', () => {
    expect(parseAngle('33,9° S', 'lat')).toBe(-33.9);
    expect(parseAngle('33.9 S', 'lon')).toBeUndefined();
  });

  it('wraps a longitude, unless it is wild', () => {
    expect([180, -180, 190, -220.25, 374.5, 1442].map(wrapLongitude)).toEqual([
      180, -180, -170, 139.75, 14.5, 1442,
    ]);
  });
});

describe('dates', () => {
  it.each([
    '2026-12-22T06:00:00-05:00',
    '2026-12-22T23:30:00.000Z',
    '2026-12-22 00:00:00+13',
    '2026/12/22',
    '20261222',
    '22.12.2026',
    '22/12/2026',
    '12/22/2026, 6:00:00 AM',
    '22-Dec-2026',
    'December 22nd, 2026',
    'Tue, 22 Dec 2026 06:00:00 GMT',
    'Tue Dec 22 2026 00:00:00 GMT+0100 (Central European Standard Time)',
    '２０２６年１２月２２日',
  ])('reads %s as it is written', (text) => {
    expect(parseDate(text)).toEqual({ date: '2026-12-22' });
  });

  it('names the cause of a doubt', () => {
    expect(parseDate('01/02/2026').problem).toContain('the day or the month');
    expect(parseDate('1797897600').problem).toContain('time zone');
    expect(parseDate('tomorrow')).toBeUndefined();
  });
});

it.each([
  ['en_US.UTF-8', 'en-US'],
  ['de_DE.ISO-8859-15@euro', 'de-DE'],
  ['sr_RS@latin', 'sr-Latn-RS'],
  ['C.UTF-8', 'en'],
  ['POSIX', 'en'],
  ['pt_br', 'pt-BR'],
  ['de-CH,de;q=0.9', 'de-CH'],
  ['ar-u-nu-latn', 'ar-u-nu-latn'],
  ['.UTF-8', undefined],
  ['not a tag', undefined],
])('reads the locale %s as %s', (text, tag) => {
  expect(parseLocale(text)).toBe(tag);
});

it.each([
  ['min', 'low'],
  ['max', 'high'],
  ['temp_max', 'high'],
  ['pop', 'precipitation_probability'],
  ['precipitationProbability', 'precipitation_probability'],
  ['probability', 'precipitation_probability'],
  ['hihg', 'high'],
  ['conditon', 'condition'],
  ['wind', undefined],
  ['id', undefined],
  ['constructor', undefined],
  ['', undefined],
])('suggests for the field %j: %s', (sent, meant) => {
  const fields = ['date', 'code', 'condition', 'high', 'low', 'precipitation_probability'];
  expect(suggestField(sent, fields)).toBe(meant);
});
