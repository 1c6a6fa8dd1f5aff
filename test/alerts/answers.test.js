import { expect, test } from 'vitest';
import { liveServer, maxAgeOf } from '../weather/live-server.js';
import { BERGEN, DETROIT, KEHL, STRASBOURG, WINDSOR } from './places.js';

const alerts = (place, fields) => ({ kind: 'alerts', place, format: 'json', clock: 24, ...fields });
/** Only nginx is ever allowed a stale reply. */
const FROM_NGINX = { headers: { 'weatherglass-cache': 'nginx' } };
const asked = ({ provider }) => provider.calls().map(({ service }) => service);

test('"none" has its time, and no cache keeps it past ten minutes of age', async () => {
  const server = await liveServer({ env: { WEATHERGLASS_WEATHER_CACHE_SECONDS: '3600' } });
  for (const age of [0, 299]) {
    server.clock.advance(age);
    const reply = await server.render(alerts(DETROIT), FROM_NGINX);
    expect(reply.json).toMatchObject({
      status: 'ok',
      summary: 'No warnings as of 07:00',
      data: { alerts: [] },
    });
    expect(age + maxAgeOf(reply)).toBeLessThanOrEqual(600);
    expect(reply.headers['cache-control']).not.toContain('stale');
  }
  expect(asked(server)).toEqual(['nws']);

  server.clock.advance(1);
  server.provider.behave('nws', { fault: 500 });
  const failed = await server.render(alerts(DETROIT));
  expect([failed.status, failed.json.error]).toEqual([503, 'weather_unavailable']);
});

test.each([
  ['nws', DETROIT, 400],
  ['nws', DETROIT, 'wrong-shape'],
  ['eccc', WINDSOR, 'half-json'],
  ['brightsky', KEHL, 500],
  ['metalerts', BERGEN, 'wrong-shape'],
])('a failure of %s is a 503, and no other issuer stands in', async (service, place, fault) => {
  const server = await liveServer();
  server.provider.behave(service, { fault });
  expect((await server.render(alerts(place))).status).toBe(503);
  expect(asked(server)).toEqual([service]);
});

test('each side of a border, each territory and each coast has its own issuer or none', async () => {
  const server = await liveServer();
  const canada = 'Data Source: Environment and Climate Change Canada';
  const expected = [
    [DETROIT, 'National Weather Service'],
    [WINDSOR, canada],
    [{ lat: 48.985, lon: -123.07 }, 'National Weather Service'], // Point Roberts
    [{ lat: 18.46, lon: -66.1 }, 'National Weather Service'], // San Juan
    [{ lat: 36.7, lon: -122.3 }, 'National Weather Service'], // off Monterey
    [{ lat: 44.643, lon: -63.565 }, canada], // Halifax harbour
    [KEHL, 'Deutscher Wetterdienst'],
    [{ lat: 54.18, lon: 7.885 }, 'Deutscher Wetterdienst'], // Heligoland
    [{ lat: 60.4, lon: 4.2 }, 'MET Norway'], // off Bergen
    [{ lat: 78.22, lon: 15.63 }, 'MET Norway'], // Svalbard
    [STRASBOURG, null],
    [{ lat: 32.52, lon: -117.03 }, null], // Tijuana
    [{ lat: 58.94, lon: 11.17 }, null], // Strömstad
    [{ lat: 46.78, lon: -56.18 }, null], // Saint-Pierre
    [{ lat: 43.3, lon: -62.5 }, null], // off Nova Scotia
    [{ lat: -54.42, lon: 3.36 }, null], // Bouvet Island
  ];
  for (const [place, credit] of expected) {
    const { status, json } = await server.render(alerts(place));
    expect([place, status, json.status, json.credit?.text ?? null]).toEqual([
      place,
      200,
      credit ? 'ok' : 'not_covered',
      credit,
    ]);
  }
  const atSea = 1;
  expect(asked(server)).toHaveLength(expected.filter(([, credit]) => credit).length + atSea);
});

test('a place that its issuer disowns goes to the neighbour at a border, and else is not covered', async () => {
  const server = await liveServer();
  server.provider.behave('nws', { outside: true });
  server.provider.behave('brightsky', { outside: true });
  server.provider.behave('eccc', { alerts: [{}] });
  const atBorder = await server.render(alerts({ lat: 48.995, lon: -110 }));
  expect(atBorder.json.summary).toMatch(/^snowfall warning/);
  for (const place of [
    { lat: 27, lon: -90 },
    { lat: 54.5, lon: 7 },
  ]) {
    expect((await server.render(alerts(place))).json).toMatchObject({
      status: 'not_covered',
      summary: 'No source of warnings for this place',
      credit: null,
    });
  }
});

test('Norway needs MET Norway among the providers, and the others need neither', async () => {
  const server = await liveServer({ env: { WEATHERGLASS_PROVIDERS: 'open-meteo' } });
  const { status, text } = await server.mint(alerts(BERGEN));
  expect([status, text]).toEqual([400, expect.stringContaining('WEATHERGLASS_PROVIDERS')]);
  expect((await server.render(alerts(KEHL))).json.status).toBe('ok');
  const { json } = await server.render({ kind: 'board', place: BERGEN, format: 'json' });
  expect(json.data.alerts_status).toBe('not_covered');
});
