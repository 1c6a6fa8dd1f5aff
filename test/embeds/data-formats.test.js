import { describe, expect, test } from 'vitest';
import { jsonFormatSchema } from '../../src/kinds/data-formats.ts';
import { kindOf } from '../../src/kinds/index.ts';
import { serverForTest } from '../support/server.js';
import { liveServerForSuite, PRAGUE } from './live-suite.js';

const DAILY = [
  { date: '2026-12-21', code: 3, high: 40.5, low: 28, precipitation_probability: 35 },
  { date: '2026-12-22', code: null, high: null, low: 0 },
];
const CREDIT = { text: 'Open-Meteo.com', url: 'https://open-meteo.com/' };

const server = liveServerForSuite();

describe('the format text', () => {
  test.each([
    [{ kind: 'visual', code: 63 }, 'Rain'],
    [{ kind: 'icon', code: 63, lang: 'de' }, 'Regen'],
    [{ kind: 'card', code: 63, city: '<A> & "B"', temperature: -3 }, '<A> & "B", −3 °C, Rain'],
    [{ kind: 'card', code: 63, city: 'Two\nlines' }, 'Two lines, Rain'],
    [
      { kind: 'forecast', daily: DAILY, units: 'us' },
      'Mon: Overcast, 41°/28°, 35%; Tue: –, –/0°, –',
    ],
    [{ kind: 'visual', place: PRAGUE }, 'Light rain (Open-Meteo.com)'],
    [{ kind: 'icon', place: PRAGUE }, 'Light rain (Open-Meteo.com)'],
    [{ kind: 'card', place: PRAGUE, units: 'us' }, '49 °F, Light rain (Open-Meteo.com)'],
    [
      { kind: 'forecast', place: PRAGUE, days: 1 },
      'Mon: Partly cloudy, 14°/5°, 0% (Open-Meteo.com)',
    ],
  ])('of %j is one plain line', async (body, line) => {
    const { text, headers } = await server.render({ ...body, format: 'text' });
    expect(text).toBe(line);
    expect(headers).toMatchObject({
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
      'access-control-allow-origin': '*',
    });
  });
});

describe('the format json', () => {
  async function jsonOf(body) {
    const { json, headers } = await server.render({ ...body, format: 'json' });
    expect(headers['content-type']).toBe('application/json; charset=utf-8');
    return jsonFormatSchema(kindOf(body)).parse(json);
  }

  test.each(['visual', 'icon'])('of a fixed %s has no credit and no time', async (kind) => {
    expect(await jsonOf({ kind, code: 63, night: true, lang: 'de' })).toEqual({
      kind,
      status: 'ok',
      summary: 'Regen',
      credit: null,
      updated_at: null,
      data: { code: 63, night: true, condition: 'Regen' },
    });
  });

  test('of a live card has its credit, its time and numbers in its units', async () => {
    expect(await jsonOf({ kind: 'card', place: PRAGUE, units: 'us' })).toMatchObject({
      summary: '49 °F, Light rain',
      credit: CREDIT,
      updated_at: '2026-12-21T12:00:00Z',
      data: { code: 61, night: false, temperature: 48.9, high: 57.2, low: 41, wind: 11.2 },
    });
  });

  test.each([
    [70, 70],
    ['mild', null],
  ])('of a card with a temperature of %j has %j, even at a place', async (temperature, number) => {
    for (const weather of [{ code: 1 }, { place: PRAGUE }]) {
      const { data } = await jsonOf({ kind: 'card', ...weather, temperature, units: 'us' });
      expect(data.temperature).toBe(number);
    }
  });

  test('of a forecast gives the days as they were sent', async () => {
    const { data } = await jsonOf({ kind: 'forecast', daily: DAILY, units: 'us' });
    expect(data.days).toEqual([DAILY[0], { ...DAILY[1], precipitation_probability: null }]);
  });
});

test.each(['text', 'json'])('the format %s has no size, and says so', async (format) => {
  const { json } = await server.mint({ kind: 'card', code: 1, format, width: 300 });
  expect(json.warnings).toMatchObject([{ code: 'ignored_field', field: 'width' }]);
});

test('an outage is an uncached 503 in the format that was asked for', async () => {
  const { render } = await serverForTest();
  const text = await render({ kind: 'card', place: PRAGUE, format: 'text' });
  const json = await render({ kind: 'forecast', place: PRAGUE, format: 'json' });
  expect(text.text).toBe('Weather unavailable');
  expect(json.json).toEqual({ error: 'weather_unavailable', message: 'Weather unavailable' });
  for (const { status, headers } of [text, json]) {
    expect([status, headers['cache-control']]).toEqual([503, 'no-store']);
    expect(Number(headers['retry-after'])).toBeGreaterThan(0);
  }
});
