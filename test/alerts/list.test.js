import { expect, test } from 'vitest';
import { saidByHtml } from '../kinds/labels.js';
import { liveServer, maxAgeOf } from '../weather/live-server.js';
import { BERGEN, DETROIT, KEHL, WINDSOR } from './places.js';

async function serverWith(service, place, list) {
  const server = await liveServer();
  server.provider.behave(service, { alerts: list });
  const render = (fields) =>
    server.render({ kind: 'alerts', place, format: 'json', clock: 24, ...fields });
  const listed = async (fields) => (await render(fields)).json.data.alerts;
  return { ...server, render, listed };
}

test('the worst is first, what has yet to begin is listed, and what is void is not', async () => {
  const server = await serverWith('nws', DETROIT, [
    { event: 'Air Quality Alert', severity: 'Unknown', ends: null },
    { event: 'Replaced', id: 'old' },
    { messageType: 'Update', references: [{ identifier: 'old' }] },
    { event: 'Cancelled', messageType: 'Cancel' },
    { event: 'Drill', status: 'Test' },
    { event: 'Over', ends: '2026-12-21T06:59:00-05:00' },
    {
      event: 'Blizzard Warning',
      severity: 'Extreme',
      onset: '2026-12-22T06:00:00-05:00',
      ends: '2026-12-23T06:00:00-05:00',
    },
  ]);
  const { summary, data } = (await server.render()).json;
  expect(summary).toBe(
    'Blizzard Warning from Tuesday 06:00 until Wednesday 06:00 · 2 more warnings',
  );
  expect(data.alerts).toMatchObject([
    { event: 'Blizzard Warning', severity: 'extreme', in_force: false, issuer: 'NWS Test Office' },
    {
      event: 'Wind Advisory',
      starts_at: '2026-12-21T06:00:00-05:00',
      ends_at: '2026-12-21T15:00:00-05:00',
    },
    { event: 'Air Quality Alert', severity: 'unknown', ends_at: '2026-12-21T09:00:00-05:00' },
  ]);
});

test('a warning begins and ends on time between two calls', async () => {
  const server = await serverWith('nws', DETROIT, [
    { onset: '2026-12-21T12:01:00Z', ends: '2026-12-21T12:03:00Z' },
  ]);
  const before = await server.render();
  expect([before.json.summary, maxAgeOf(before)]).toEqual([
    'Wind Advisory from 07:01 to 07:03',
    60,
  ]);
  server.clock.advance(60);
  expect((await server.render()).json.summary).toBe('Wind Advisory until 07:03');
  server.clock.advance(120);
  expect((await server.render()).json.summary).toBe('No warnings as of 07:00');
});

test('a warning whose fields cannot be read is still a warning', async () => {
  const server = await serverWith('nws', DETROIT, [
    {
      event: 7,
      severity: 'Dire',
      onset: 'soon',
      effective: null,
      ends: '',
      expires: {},
      status: null,
    },
  ]);
  expect(await server.listed()).toMatchObject([
    { event: 'Weather warning', severity: 'unknown', in_force: true, ends_at: null },
  ]);
});

test('Canada lists a warning once, by its colour, in English or French', async () => {
  const server = await serverWith('eccc', WINDSOR, [
    {},
    {},
    { alert_name_en: 'wind warning', status_en: 'ended' },
    { alert_name_en: 'statement', risk_colour_en: null },
    { alert_name_en: 'blizzard warning', risk_colour_en: 'red' },
  ]);
  expect(await server.listed({ lang: 'ja' })).toMatchObject([
    { event: 'blizzard warning', color: 'red', severity: 'extreme' },
    { event: 'snowfall warning', color: 'yellow', severity: 'moderate' },
    { event: 'statement', color: null, severity: 'unknown' },
  ]);
  expect((await server.listed({ lang: 'fr-CA' }))[1].event).toBe('avertissement de neige');
  expect(server.provider.calls()).toHaveLength(1);
});

test('the DWD speaks German or English, and its tests and all-clears are no warnings', async () => {
  const server = await serverWith('brightsky', KEHL, [
    { expires: null, severity: null },
    { status: 'test' },
    { response_type: 'allclear' },
  ]);
  expect((await server.render({ format: 'text', lang: 'de' })).text).toBe(
    'NEBEL (Deutscher Wetterdienst)',
  );
  expect(await server.listed()).toMatchObject([{ event: 'fog', severity: 'unknown' }]);
});

test('Norway ranks by colour, and is asked in Norwegian or English', async () => {
  const server = await serverWith('metalerts', BERGEN, [
    { severity: 'Extreme' },
    { severity: 'Severe', riskMatrixColor: 'Orange' },
    { type: 'Cancel' },
  ]);
  expect(await server.listed()).toMatchObject([
    { event: 'Gale', color: 'orange' },
    { color: 'yellow' },
  ]);
  expect((await server.listed({ lang: 'nb' }))[0].event).toBe('Kuling');
});

test('an issuer’s words stay text, whole in JSON and marked where they are shortened', async () => {
  const event = '<b>Wind</b> & {0}\n"x"';
  const description = `<script>a()</script>\u0000 ${'Gusts go on. '.repeat(5000)}`;
  const server = await serverWith('nws', DETROIT, [{ event, description }]);
  expect(await server.listed()).toMatchObject([{ description }]);
  expect((await server.render({ format: 'text' })).text).toBe(
    '<b>Wind</b> & {0} "x" until 15:00 (National Weather Service)',
  );
  const page = (await server.render({ format: 'html' })).text;
  expect(page).not.toMatch(/<script|<b>|\0/);
  expect(saidByHtml(page)).toMatch(/<script>a\(\)<\/script>.*… \(shortened\)/);
});

test('a text that has room is not called shortened', async () => {
  const server = await serverWith('brightsky', KEHL, [{}]);
  const said = saidByHtml((await server.render({ format: 'html' })).text);
  expect(said).toContain('Visibility is below 150 m.');
  expect(said).not.toContain('shortened');
});
