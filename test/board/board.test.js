import { expect, test } from 'vitest';
import { saidByHtml } from '../kinds/labels.js';
import { liveServer, maxAgeOf, PRAGUE } from '../weather/live-server.js';

const board = (fields) => ({ kind: 'board', place: PRAGUE, clock: 24, ...fields });

test('a board has the present, 24 hours and the days that were asked for', async () => {
  const server = await liveServer();
  const { summary, data } = (await server.render(board({ format: 'json', days: 3 }))).json;
  expect(summary).toMatch(/^9 °C, Light rain · Rain from 23:00/);
  expect(data.now).toMatchObject({ code: 61, temperature: 9.4, feels_like: 6.2, humidity: 71 });
  expect(data.hours).toHaveLength(24);
  expect(data.days.map(({ date, high }) => [date, high])).toEqual([
    ['2026-12-21', 14],
    ['2026-12-22', 15],
    ['2026-12-23', 16],
  ]);
  expect(saidByHtml((await server.render(board())).text)).toMatch(/Feels like6°.*Today/);
});

test('it still shows the present and the days while the hours are unavailable', async () => {
  const server = await liveServer();
  await server.render({ kind: 'card', place: PRAGUE });
  server.failAll();
  const reply = await server.render(board({ format: 'json' }));
  expect(reply.json.data).toMatchObject({ now: { temperature: 9.4, humidity: null }, hours: [] });
  expect([reply.json.data.days.length, maxAgeOf(reply)]).toEqual([5, 60]);
});

test('it is a scene, so it ignores a transparent background', async () => {
  const server = await liveServer();
  const { json } = await server.mint(board({ background: 'transparent' }));
  expect(json.warnings).toMatchObject([{ code: 'ignored_field', field: 'background' }]);
});
