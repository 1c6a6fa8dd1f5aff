import { truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openTable } from '../../src/calibration/files/open.ts';
import { fitAndScore } from '../../src/calibration/fit.ts';
import { forecastsIn, observationsIn, saveFile } from './station.js';

const CLEAN = 'time,obs\n2026-01-13T06:00Z,-1.5\n2026-01-13T18:00Z,4\n';
const READINGS = [
  { time: Date.parse('2026-01-13T06:00Z'), value: -1.5 },
  { time: Date.parse('2026-01-13T18:00Z'), value: 4 },
];
const withTimes = (first, second) => `time;obs\n${first};-1.5\n${second};4`;

describe('observations', () => {
  test.each([
    ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replace('.', ',')],
    ['quoted decimal commas', CLEAN.replace('-1.5', '"-1,5"')],
    ['tabs in UTF-16', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['spaces', 'time  obs\n2026-01-13 06:00   -1.5\n2026-01-13 18:00    4'],
    ['Windows text', Buffer.from(CLEAN.replace('obs', 'Temperature (°C)'), 'latin1')],
    ['a title, empty rows and a total', `Roof\nDate,13 January\n\n${CLEAN}\n,\nMean,1.25`],
    ['a note over two lines', CLEAN.replace('obs', 'obs,note').replace('1.5', '1.5,"a\nb"')],
    ['units and a true minus', CLEAN.replace('-1.5', '−1.5 °C')],
    ['°F in the title', 'time,temp_f\n2026-01-13T06:00Z,29.3\n2026-01-13T18:00Z,39.2'],
    ['date and time apart', 'Date,Time,Temp\n1/13/26,6:00a,-1.5\n1/13/26,6:00 PM,4'],
    ['offsets', withTimes('2026-01-13 07:00+01:00', '2026-01-13T13:00:00-0500')],
    ['the day first', withTimes('13/01/2026 06:00', '13.1.2026 18:00')],
    ['a month’s name', withTimes('13-Jan-26 06:00', 'Jan 13, 2026 18:00')],
    ['Unix and compact times', withTimes('1768284000', '2026011318')],
    ['a time zone', withTimes('2026-01-13 07:00', '2026-01-13 19:00'), { timeZone: 'Europe/Rome' }],
    ['a date order', withTimes('26/01/13 06:00', '26/01/13 18:00'), { dateOrder: 'ymd' }],
  ])('are read with %s', (_, content, options) => {
    const { entries } = observationsIn(content, options);
    expect(entries).toEqual(READINGS.map((row) => ({ ...row, value: expect.closeTo(row.value) })));
  });

  test.each([
    '',
    'NA',
    '#N/A',
    'NaN',
    'inf',
    '1e999',
    '--',
    '-9999',
    '-999.0',
    '-99.9',
    '9999',
    '85',
  ])('have a gap at "%s"', (marker) => {
    expect(observationsIn(`${CLEAN}2026-01-14T06:00Z,${marker}`).entries).toEqual(READINGS);
  });

  test('keep both of the hours that a clock change doubles', () => {
    const rows = [1, 2, 2, 3].map((hour, index) => `2026-10-25 0${hour}:00,${index}`);
    const { entries } = observationsIn(`time,obs\n${rows.join('\n')}`, { timeZone: 'Europe/Rome' });
    expect(entries.map(({ time }) => new Date(time).getUTCHours())).toEqual([23, 0, 1, 2]);
  });

  test('warn of what was assumed or left out', () => {
    expect(observationsIn(CLEAN).warnings).toEqual([]);
    expect(observationsIn(CLEAN.replaceAll('Z', '')).warnings[0]).toContain('--time-zone');
    expect(observationsIn(`${CLEAN}2026-01-13T06:00Z,9`).warnings[0]).toContain('one station');
  });

  test.each([
    [/line 2: .*"01\/02\/2026" is ambiguous.*--date-order/, withTimes('01/02/2026', '02/02/2026')],
    [/day first and with the month first/, withTimes('13/01/2026', '01/14/2026')],
    [/line 3: "2026-02-30" is no time/, withTimes('2026-02-28', '2026-02-30')],
    [/count of days/, withTimes('46035.25', '46035.75')],
    [/line 2: "warm" under "obs"/, CLEAN.replace('-1.5', 'warm')],
    [/line 2: it has 3 cells.*decimal comma/, CLEAN.replace('.', ',')],
    [/line 2: a quotation mark/, CLEAN.replace('-1.5', '"-1.5')],
    [/look like °F.*--units us/, CLEAN.replace('-1.5', '68').replace(',4', ',75')],
    [/look like kelvin/, CLEAN.replace('-1.5', '271.6').replace(',4', ',277')],
    [/no column "obs" or "temperature". It has "time", "wind"/, CLEAN.replace('obs', 'wind')],
    [/two columns "obs"/, CLEAN.replace('obs', 'obs,obs')],
    [/no header/, '2026-01-13,4'],
    [/is empty/, '\n'],
    [/workbook/, 'PK\u0003\u0004'],
  ])('are refused with %s', (message, content) => {
    expect(() => observationsIn(content)).toThrow(message);
  });

  test('by the hour are not paired with forecasts that have only a date', () => {
    const forecasts = forecastsIn('date,lead_hours,mean\n2026-01-13,24,3');
    expect(() => fitAndScore({ observations: observationsIn(CLEAN), forecasts })).toThrow(
      'The forecasts have dates without a time of day',
    );
  });
});

test.each([
  ['mean,sd', '5,2', { mean: 5, spread: 2 }],
  ['mean,sd', '5,99.9', { mean: 5, spread: null }],
  ['mean', '5', { mean: 5, spread: null }],
  ['m1,m2,m3,m4', '3,5,NA,7', { mean: 5, spread: 2 }],
  ['mean,sd', 'NA,NA', { mean: null, spread: null }],
  ['mean,sd', '41,3.6', { mean: 5, spread: 2 }, { units: 'us' }],
])('forecasts are read from %s as %s', (columns, cells, wanted, options) => {
  const { entries } = forecastsIn(`date,lead_hours,${columns}\n2026-01-13,24,${cells}`, options);
  expect(entries).toEqual([{ time: Date.parse('2026-01-13'), leadHours: 24, ...wanted }]);
});

test('a file past the limit is refused', async () => {
  const path = saveFile(CLEAN);
  truncateSync(path, 100_000_001);
  await expect(openTable(path)).rejects.toThrow('over 100 MB');
});
