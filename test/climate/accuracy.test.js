import { expect, test } from 'vitest';
import { liveServer, PRAGUE } from '../weather/live-server.js';

const accuracy = (fields) => ({ kind: 'accuracy', place: PRAGUE, format: 'json', ...fields });

test('each lead has its mean absolute change, in which errors do not cancel', async () => {
  const server = await liveServer();
  const { summary, data } = (await server.render(accuracy())).json;
  expect(summary).toBe('The next day’s forecast typically changed by 0.5°');
  expect(data.leads).toEqual(
    [1, 2, 3, 4, 5, 6, 7].map((days) => ({ days, error: days / 2, precipitation_error: days })),
  );

  const us = (await server.render(accuracy({ units: 'us' }))).json;
  expect(us.data.leads[1]).toEqual({ days: 2, error: 1.8, precipitation_error: 0.08 });
  expect(server.provider.calls().map(({ weight }) => Math.ceil(weight))).toEqual([4]);
});

test('a lead past the model’s horizon is missing, not perfect', async () => {
  const server = await liveServer();
  server.provider.behave('previous-runs', { horizon: 2 });
  const { leads } = (await server.render(accuracy())).json.data;
  expect(leads.map(({ error }) => error)).toEqual([0.5, 1, null, null, null, null, null]);
});

test('a server that keeps no earlier forecasts is an outage', async () => {
  const server = await liveServer();
  server.provider.behave('previous-runs', { horizon: 0 });
  expect((await server.render(accuracy())).json.error).toBe('weather_unavailable');
});
