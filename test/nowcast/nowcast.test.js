import { expect, test } from 'vitest';
import { liveServer, maxAgeOf, PRAGUE } from '../weather/live-server.js';

const OSLO = { lat: 59.913, lon: 10.739 };
const NOON = Date.parse('2026-12-21T12:00Z');
const QUARTER_MS = 15 * 60_000;

const nowcast = (place, fields) => ({
  kind: 'nowcast',
  place,
  format: 'json',
  clock: 24,
  ...fields,
});
/** The amounts by the quarter hour that begins at noon, stamped with their ends. */
const quarters =
  (amounts) =>
  ({ time }) =>
    amounts[(time - NOON) / QUARTER_MS - 1] ?? 0;

test('radar counts the minutes, which run down with the clock', async () => {
  const server = await liveServer();
  server.provider.behave('radar', { rates: [0, 0, 0, 0.4, 2.54, 1] });
  const reply = await server.render(nowcast(OSLO));
  expect(reply.json).toMatchObject({
    summary: 'Rain in about 15 minutes · Radar',
    credit: { text: 'MET Norway' },
    data: {
      source: 'radar',
      starts_at: '2026-12-21T13:15:00+01:00',
      ends_at: '2026-12-21T13:30:00+01:00',
    },
  });
  expect(maxAgeOf(reply)).toBe(300);
  expect((await server.render(nowcast(OSLO, { units: 'us' }))).json.data.steps[4].rate).toBe(0.1);
  server.clock.advance(300);
  expect((await server.render(nowcast(OSLO))).json.summary).toBe(
    'Rain in about 10 minutes · Radar',
  );
  expect(server.provider.calls('open-meteo')).toEqual([]);
});

test.each([
  [{ rates: [0.09] }, 'Dry until at least 14:55'],
  [{ rates: [0, 0, null] }, 'Dry until at least 13:10'],
  [{ rates: [0.1, 2.4] }, 'Light rain until about 13:10'],
  [{ rates: [2.5, 7.5, null] }, 'Rain until at least 13:10'],
  [{ rates: Array(23).fill(7.6) }, 'Heavy rain until at least 14:55'],
  [{ rates: [1], symbol: 'lightsnow', temperature: -2 }, 'Snow until about 13:05'],
  [{ rates: [1], temperature: 1 }, 'Precipitation until about 13:05'],
])('radar of %j says "%s"', async (behaviour, answer) => {
  const server = await liveServer();
  server.provider.behave('radar', behaviour);
  expect((await server.render(nowcast(OSLO))).json.summary).toBe(`${answer} · Radar`);
});

test('the model names quarter hours, moved to their start, for one call', async () => {
  const server = await liveServer({ at: '2026-12-21T12:07Z' });
  server.provider.behave('open-meteo', {
    minutely_15: { precipitation: quarters([0, 0, 0.8, 0.1]) },
  });
  const { summary, data } = (await server.render(nowcast(PRAGUE))).json;
  expect(summary).toBe('Rain from about 13:30 · Model, not radar');
  expect(data).toMatchObject({
    source: 'model',
    starts_at: '2026-12-21T13:30:00+01:00',
    ends_at: '2026-12-21T14:00:00+01:00',
  });
  expect(data.steps.map(({ rate }) => rate)).toEqual([0, 0, 3.2, 0.4, 0, 0, 0, 0, 0]);
  expect(server.provider.calls()).toMatchObject([{ service: 'open-meteo', weight: 1 }]);
});

test('the model tells snow by its snowfall, and a reply of nulls is not dry', async () => {
  const server = await liveServer();
  server.provider.behave('open-meteo', {
    minutely_15: { precipitation: quarters([0.2]), snowfall: quarters([0.14]) },
  });
  expect((await server.render(nowcast(PRAGUE))).json.summary).toMatch(/^Snow until about 13:15/);
  server.provider.behave('open-meteo', { minutely_15: { precipitation: () => null } });
  expect((await server.render(nowcast({ lat: 40, lon: 0 }))).status).toBe(503);
});

test.each([
  [{ coverage: 'no coverage' }, OSLO],
  [{ coverage: 'temporarily unavailable' }, OSLO],
  [{ rates: Array(23).fill(null) }, OSLO],
  [{ fault: 500 }, OSLO],
  [{}, { lat: 53.55, lon: 10 }],
])('without radar (%#) it is not dry: the model answers', async (behaviour, place) => {
  const server = await liveServer();
  server.provider.behave('radar', behaviour);
  server.provider.behave('open-meteo', { minutely_15: { precipitation: () => 1 } });
  expect((await server.render(nowcast(place))).json).toMatchObject({
    summary: 'Rain until at least 15:00 · Model, not radar',
    credit: { text: 'Open-Meteo.com' },
  });
});

test('without Open-Meteo, no radar is "not covered", a failure is a 503, and far away is a 400', async () => {
  const server = await liveServer({ env: { WEATHERGLASS_PROVIDERS: 'metno' } });
  server.provider.behave('radar', { coverage: 'no coverage' });
  expect((await server.render(nowcast(OSLO))).json).toMatchObject({
    status: 'not_covered',
    summary: 'No radar for this place',
  });
  server.provider.behave('radar', { fault: 500 });
  expect((await server.render(nowcast({ lat: 60, lon: 10 }))).status).toBe(503);
  expect((await server.mint(nowcast(PRAGUE))).status).toBe(400);
  expect(server.provider.calls('open-meteo')).toEqual([]);
});
