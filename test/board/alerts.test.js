import { expect, test } from 'vitest';
import { DETROIT, STRASBOURG, WINDSOR } from '../alerts/places.js';
import { saidByHtml, saidByImage } from '../kinds/labels.js';
import { liveServer, maxAgeOf } from '../weather/live-server.js';

async function boardAt(server, place) {
  const body = { kind: 'board', place, clock: 24 };
  const reply = await server.render(
    { ...body, format: 'json' },
    { headers: { 'weatherglass-cache': 'nginx' } },
  );
  return { ...reply, ...reply.json, said: saidByHtml((await server.render(body)).text) };
}

test('a warning leads the summary, and is on the strip and in the data with its credit', async () => {
  const server = await liveServer();
  server.provider.behave('nws', { alerts: [{}, { event: 'Flood Warning', severity: 'Severe' }] });
  const { summary, data, credit, said } = await boardAt(server, DETROIT);
  expect(summary).toMatch(/^Flood Warning until 15:00 · 1 more warning · 9 °C/);
  expect(data).toMatchObject({
    alerts_status: 'ok',
    alerts: [{ severity: 'severe' }, { severity: 'moderate' }],
  });
  expect(credit.text).toBe('Open-Meteo.com, National Weather Service');
  expect(said).toContain('Flood Warning · until 15:00');
});

test('"none" has its own time and cache rule, though the weather is older', async () => {
  const server = await liveServer({ env: { WEATHERGLASS_WEATHER_CACHE_SECONDS: '3600' } });
  await boardAt(server, DETROIT);
  server.clock.advance(20 * 60);
  const board = await boardAt(server, DETROIT);
  expect(board.summary).toMatch(/ · No warnings as of 07:20$/);
  expect(board.said).toContain('No warnings as of 07:20');
  expect(board.data.alerts).toEqual([]);
  expect(maxAgeOf(board)).toBe(300);
  expect(board.headers['cache-control']).not.toContain('stale');
});

test('it shows the weather when the issuer fails, and says that warnings are unknown', async () => {
  const server = await liveServer();
  server.provider.behave('nws', { fault: 500 });
  const board = await boardAt(server, DETROIT);
  expect(board.summary).toMatch(/^9 °C.* · Warnings are unknown$/);
  expect(board.said).toContain('Warnings are unknown');
  expect(board.data).toMatchObject({ alerts_status: 'unavailable', alerts: null });
  expect(maxAgeOf(board)).toBe(30);
});

test('it claims nothing in a country without a source', async () => {
  const { status, summary, said, data, headers } = await boardAt(await liveServer(), STRASBOURG);
  expect(headers['cache-control']).toContain('stale');
  expect(summary + said).not.toMatch(/warning/i);
  expect([status, data.alerts_status, data.alerts]).toEqual(['ok', 'not_covered', null]);
});

test('a narrow board has both credits whole', async () => {
  const { graphic } = await (await liveServer()).show('board', { place: WINDSOR });
  const spec = { ...graphic.spec, format: 'png', width: 320, height: 460 };
  expect(saidByImage({ ...graphic, spec })).toEqual(
    expect.arrayContaining([
      'Open-Meteo.com',
      'Data Source: Environment and Climate Change Canada',
    ]),
  );
});
