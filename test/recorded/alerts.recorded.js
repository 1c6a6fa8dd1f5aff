import { describe, expect, it } from 'vitest';
import { listAlerts } from '../../src/kinds/alerts/model.ts';
import { readBrightSkyAlerts } from '../../src/weather/alerts/brightsky.ts';
import { readEcccAlerts } from '../../src/weather/alerts/eccc.ts';
import { readMetnoAlerts } from '../../src/weather/alerts/metno.ts';
import { fetchNwsAlerts, readNwsAlerts } from '../../src/weather/alerts/nws.ts';
import { NOT_COVERED } from '../../src/weather/index.ts';
import { present, readJson } from './recordings.js';

const at = Date.parse;
const nws = (name) =>
  listAlerts(readNwsAlerts(readJson(`nws/alerts-${name}.json`)), 'en', at('2026-08-05T21:17Z'));
const eccc = (name, lang) =>
  listAlerts(readEcccAlerts(readJson(`eccc/alerts-${name}.json`)), lang, 0);

describe.skipIf(!present)('recorded warnings', () => {
  it('reads the National Weather Service', () => {
    expect(nws('empty-minneapolis')).toEqual([]);
    expect(nws('severe-phoenix')).toMatchObject([
      {
        event: 'Extreme Heat Warning',
        severity: 'severe',
        issuer: 'NWS Phoenix AZ',
        end: at('2026-08-09T20:00-07:00'),
      },
    ]);
    const { description, instruction } = readJson('nws/alerts-update-siskiyou.json').features[0]
      .properties;
    expect(nws('update-siskiyou')).toMatchObject([
      { description, instruction, end: at('2026-08-06T23:00-07:00') },
    ]);
    const smoke = {
      event: 'Air Quality Alert',
      severity: 'unknown',
      end: at('2026-08-05T17:00-07:00'),
    };
    expect(nws('four-seattle')).toMatchObject([
      { event: 'Heat Advisory', start: at('2026-08-05T10:00-07:00') },
      smoke,
      smoke,
      smoke,
    ]);
  });

  it('knows its refusal of a place abroad', async () => {
    const get = async () => ({ status: 400, body: readJson('nws/alerts-outside-us.400.json') });
    expect(await fetchNwsAlerts({ lat: 43.65, lon: -79.38 }, { get })).toBe(NOT_COVERED);
  });

  it('reads Canada', () => {
    expect(eccc('empty-toronto', 'en')).toEqual([]);
    expect(eccc('orange-fraser-valley', 'fr')).toMatchObject([
      {
        event: "avertissement de qualité de l'air",
        color: 'orange',
        start: at('2026-08-05T16:11Z'),
        end: at('2026-08-07T00:11Z'),
      },
    ]);
    expect(eccc('seven-ontario', 'en')).toMatchObject([
      { event: 'freezing rain warning', color: 'yellow', end: at('2026-03-06T06:00Z') },
      { event: 'special weather statement', color: null, severity: 'unknown' },
    ]);
  });

  it('reads Bright Sky', () => {
    const issued = readBrightSkyAlerts(readJson('bright-sky/alerts-berlin-frost.json'));
    expect(listAlerts(issued, 'de', 0)).toMatchObject([
      {
        event: 'FROST',
        headline: 'Amtliche WARNUNG vor FROST',
        severity: 'minor',
        start: at('2026-03-07T00:00Z'),
        end: at('2026-03-07T08:00Z'),
      },
    ]);
  });

  it('reads MET Norway', () => {
    const issued = readMetnoAlerts(readJson('met-norway/metalerts-marine.json'), 'no');
    expect(issued.map(({ color }) => color)).toEqual(Array(29).fill('yellow'));
    expect(issued[0]).toMatchObject({
      words: {
        no: {
          event: 'Kuling',
          description: expect.stringMatching(/^Østlig sterk kuling.*sjørokk\.$/s),
        },
      },
      start: at('2026-03-07T20:00Z'),
      end: at('2026-03-08T10:00Z'),
    });
  });
});
