import { afterAll, beforeAll, expect, it } from 'vitest';
import { NO_LIMITS, startTestServer } from '../support/server.js';

let server;
beforeAll(async () => {
  server = await startTestServer({ env: NO_LIMITS });
});
afterAll(() => server.close());

const drawn = async (fields) => (await server.render({ kind: 'card', ...fields })).text;

it.each([
  [{ condition: 'openweathermap:500' }, { code: 61 }],
  [{ condition: 'METNO:ClearSky_Night' }, { code: 0, night: true }],
  [{ condition: 'darksky:clear-night', night: false }, { code: 0 }],
  [{ condition: 'nws:/icons/land/night/sct?size=medium' }, { code: 2, night: true }],
  [{ condition: 'homeassistant:pouring' }, { code: 65 }],
  [
    { condition: 'weatherkit:FreezingRain', night: true },
    { code: 67, night: true },
  ],
  [{ condition: 'weatherapi:1225' }, { code: 75 }],
  [{ condition: 'weatherapi:1027' }, { code: 34 }],
  [{ condition: 'darksky:possible-freezing-rain-night' }, { code: 66, night: true }],
  [{ condition: 'metar:TS FZRA' }, { code: 95 }],
  [{ condition: 'metar:+RA -SN' }, { code: 69 }],
  [{ condition: 'metar:RESS' }, { code: 9 }],
  [{ condition: 'metar:EHVK 221025Z 9999 FEW030 12/08 Q1012 BLU 4000 RA BKN008' }, { code: 1 }],
  [{ condition: 'wmo4680:96' }, { code: 99 }],
  [{ condition: 'metar:METAR LKPR 211200Z 24008KT 4000\n-SN BKN008 M01/M02 Q1013=' }, { code: 71 }],
])('draws %j as %j', async (sent, same) => {
  expect(await drawn(sent)).toBe(await drawn(same));
});

it('warns only of a condition that has no equivalent', async () => {
  const warningsOf = async (condition) =>
    (await server.mint({ kind: 'icon', condition })).json.warnings;
  expect(await warningsOf('nws:rain')).toBeUndefined();
  expect(await warningsOf('nws:hot')).toMatchObject([{ field: 'condition' }]);
});

it.each([
  'homeassistant:exceptional',
  'homeassistant:unavailable',
  'homeassistant:unknown',
  'darksky:none',
  'metar:LKPR 211200Z 24008KT 12/08 Q1013',
])('claims no weather for %s', async (condition) => {
  const { json } = await server.mint({ kind: 'card', condition });
  expect(json.warnings).toMatchObject([{ code: 'approximate_condition', field: 'condition' }]);
  expect((await server.request(json.signed_url)).text).not.toContain('Overcast');
  expect(await drawn({ condition, city: 'Oslo', format: 'text' })).toMatch(/^Oslo, –\s*$/);
  expect(await drawn({ kind: 'icon', condition, format: 'text' })).toMatch(/^–\s*$/);

  const dataOf = async (fields) => JSON.parse(await drawn({ ...fields, format: 'json' })).data;
  expect((await dataOf({ condition })).code).toBeNull();
  const daily = [{ date: '2026-12-21', condition, high: 4, low: 1 }];
  expect((await dataOf({ kind: 'forecast', daily })).days).toMatchObject([{ code: null, high: 4 }]);
});

it('refuses an unknown condition with the nearest known one', async () => {
  const { status, json } = await server.mint({ kind: 'icon', condition: 'metno:lihgtrain' });
  expect(status).toBe(400);
  expect(json).toMatchObject({ error: 'invalid_request', field: 'condition' });
  expect(json.message).toContain('"metno:lightrain"');
});
