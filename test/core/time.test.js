import { expect, it } from 'vitest';
import { isoInZone, startOfDate, wallTime } from '../../src/core/time.ts';

it.each([
  ['2026-10-25T00:30Z', 'Europe/Prague', '2026-10-25T02:30:00+02:00'],
  ['2026-10-25T01:30Z', 'Europe/Prague', '2026-10-25T02:30:00+01:00'],
  ['2026-12-21T18:30Z', 'Asia/Kathmandu', '2026-12-22T00:15:00+05:45'],
  ['2026-12-21T02:00Z', '-03:30', '2026-12-20T22:30:00-03:30'],
  ['2026-12-21T02:00Z', 'UTC', '2026-12-21T02:00:00+00:00'],
])('%s in %s is %s', (utc, zone, local) => {
  expect(isoInZone(Date.parse(utc), zone)).toBe(local);
  expect(wallTime(Date.parse(utc), zone)).toEqual({
    date: local.slice(0, 10),
    hour: Number(local.slice(11, 13)),
    minute: Number(local.slice(14, 16)),
  });
});

it.each([
  ['2026-03-29', 'Europe/Prague', '2026-03-29T00:00:00+01:00'],
  ['2026-03-30', 'Europe/Prague', '2026-03-30T00:00:00+02:00'],
  // Chile's clocks go from 23:59 to 01:00.
  ['2026-09-06', 'America/Santiago', '2026-09-06T01:00:00-03:00'],
  ['2026-04-05', 'America/Santiago', '2026-04-05T00:00:00-04:00'],
])('%s in %s starts at %s', (date, zone, start) => {
  expect(isoInZone(startOfDate(date, zone), zone)).toBe(start);
});
