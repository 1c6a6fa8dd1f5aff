import { expect, test } from 'vitest';
import { folderForTest } from '../support/server.js';
import { HOUR, liveServer, PRAGUE } from '../weather/live-server.js';

const climate = (fields) => ({ kind: 'climate', place: PRAGUE, format: 'json', ...fields });
const cost = ({ provider }) =>
  provider.calls('archive').reduce((sum, { weight }) => sum + weight, 0);

test('the past 30 days end yesterday, and stand against the mean of 1991 to 2020', async () => {
  const server = await liveServer();
  const { summary, data, updated_at } = (await server.render(climate())).json;
  expect([summary, data.anomaly, data.days.length]).toEqual(['3° warmer than usual', 3, 30]);
  expect(data.days.at(-1)).toEqual({
    date: '2026-12-20',
    high: 13,
    low: 5,
    precipitation: 1,
    normal_high: 10,
    normal_low: 2,
    normal_precipitation: 2,
  });
  expect(updated_at).toBe('2026-12-21T12:00:00Z');
  // One part of the year, and the past days.
  expect(cost(server)).toBeLessThan(35);

  const us = (await server.render(climate({ units: 'us' }))).json;
  expect([us.summary, us.data.anomaly, us.data.days[0].normal_high]).toEqual([
    '5° warmer than usual',
    5.4,
    50,
  ]);
});

test.each([
  [-1.6, '2° colder than usual'],
  [0.4, 'About as warm as usual'],
  [0.6, '1° warmer than usual'],
])('an anomaly of %d is "%s"', async (anomaly, summary) => {
  const server = await liveServer();
  server.provider.behave('archive', { anomaly });
  expect((await server.render(climate({ days: 7 }))).json.summary).toBe(summary);
});

test('a whole year follows the seasons over new year and a leap day, for 235 calls', async () => {
  const server = await liveServer({ at: '2028-06-10T12:00:00Z' });
  const normalHigh = (date) =>
    10 -
    12 *
      Math.cos(
        (2 * Math.PI * (date - Date.UTC(date.getUTCFullYear(), 0, 20))) / (365.25 * 86_400_000),
      );
  server.provider.behave('archive', { normalHigh });
  const { days } = (await server.render(climate({ days: 365 }))).json.data;
  expect(days.map(({ date }) => date)).toContain('2028-02-29');
  const errors = days.map((day) => Math.abs(day.normal_high - normalHigh(new Date(day.date))));
  expect(Math.max(...errors)).toBeLessThan(0.4);
  expect(cost(server)).toBeCloseTo(234.8 + 7.8, 0);
});

test('normals outlast a restart, while the past days are renewed after six hours', async () => {
  const env = { WEATHERGLASS_DATA_DIR: folderForTest() };
  const first = await liveServer({ env });
  await first.render(climate());
  first.clock.advance(5 * HOUR);
  await first.render(climate());
  expect(first.provider.calls()).toHaveLength(2);
  first.clock.advance(2 * HOUR);
  await first.render(climate());
  expect(first.provider.calls()).toHaveLength(3);
  await first.close();

  const second = await liveServer({ env, at: '2027-12-21T12:00:00Z' });
  expect((await second.render(climate())).json.data.anomaly).toBe(3);
  expect(cost(second)).toBe(1);
});

test('new normals stop at half of the daily budget, and cards go on', async () => {
  const server = await liveServer({ env: { WEATHERGLASS_OPEN_METEO_EXTRA_CALLS: '100' } });
  expect((await server.render(climate())).status).toBe(200);
  const place = { lat: 48.2, lon: 16.37 };
  expect((await server.render(climate({ place }))).status).toBe(503);
  expect((await server.render({ kind: 'card', place })).status).toBe(200);
});

test.each(['climate', 'accuracy'])('%s is refused on a server without Open-Meteo', async (kind) => {
  const server = await liveServer({ env: { WEATHERGLASS_PROVIDERS: 'metno' } });
  const { status, json } = await server.mint({ kind, place: PRAGUE });
  expect([status, json.message]).toEqual([400, expect.stringContaining('WEATHERGLASS_PROVIDERS')]);
});
