import { expect, onTestFinished, test } from 'vitest';
import { signedInUser } from '../support/accounts.js';
import { createTestClock } from '../support/clock.js';
import { startProvider } from '../support/provider.js';
import { serverForTest } from '../support/server.js';

const CARD = { kind: 'card', code: 63 };

function preview(server, json, headers = { 'sec-fetch-site': 'same-origin' }) {
  return server.request('/playground/preview', { method: 'POST', json, headers });
}

test('a preview is JSON that holds the text escaped, and no URL', async () => {
  const server = await serverForTest();
  const { json, headers, text } = await preview(server, { ...CARD, city: '<b>Brno</b>' });
  expect(json.html).toContain('&lt;b&gt;Brno');
  expect(text).not.toContain('render?t=');
  expect(headers['cache-control']).toBe('no-store');
  expect((await server.request('/playground/preview')).status).toBe(405);
});

test('no link to the playground shows its sender’s text', async () => {
  const server = await serverForTest();
  const names = ['kind', 'code', 'theme', 'night', 'place', 'city', 'description', 'condition'];
  const { status, text } = await server.request(`/playground?${names.join('=Zzyzx&')}=Zzyzx`);
  expect(status).toBe(200);
  expect(text).not.toContain('Zzyzx');
});

test.each([
  { kind: 'icon', code: 1, city: 'Brno', colour: 'red' },
  { ...CARD, lang: 'fi', city: 'x'.repeat(101) },
  { ...CARD, format: 'png', width: 5000 },
  { kind: 'card', condition: 'metno:cats' },
  { kind: 'forecast', daily: [{ date: '2026-02-30', code: 1 }] },
])('it warns and refuses as the mint does: %j', async (body) => {
  const server = await serverForTest();
  const outcome = ({ status, json }) => [status, json.warnings ?? json];
  expect(outcome(await preview(server, body))).toEqual(outcome(await server.mint(body)));
});

test('it notes a lifetime that will be clamped', async () => {
  const { json } = await preview(await serverForTest(), { ...CARD, ttl_seconds: 5 });
  expect(json.notes).toEqual([expect.stringContaining('300 seconds')]);
});

test('an image is previewed at its size, without being generated', async () => {
  const generator = () => () => Promise.reject(new Error('A preview asked for an image.'));
  const server = await serverForTest({ generator });
  const { json } = await preview(server, { ...CARD, format: 'png', width: 960 });
  expect(json).toMatchObject({ width: 960, height: 600 });
  expect(json.html).not.toContain('@keyframes');
});

test('a narrow strip is previewed at the size that its image has', async () => {
  const server = await serverForTest();
  const daily = [1, 2, 3, 4, 5, 6, 7, 8].map((day) => ({ date: `2026-01-0${day}`, code: day }));
  const body = { kind: 'forecast', daily, format: 'svg', width: 200 };
  const { width, height } = (await preview(server, body)).json;
  expect((await server.render(body)).text).toContain(`viewBox="0 0 ${width} ${height}"`);
});

test('live data comes only from the demo cities', async () => {
  const provider = await startProvider();
  onTestFinished(provider.close);
  const server = await serverForTest({ env: provider.env });
  for (const place of ['Tokyo', { lat: 59.9, lon: 10.7 }]) {
    const { json } = await preview(server, { kind: 'card', place });
    expect(json.notes).toEqual([expect.stringContaining('sample'), 'Sign in to see it live.']);
    expect(json.html).toMatch(/\bSample\b/i);
  }
  const { json } = await preview(server, { kind: 'forecast', place: 'new york' });
  expect(json).toMatchObject({ html: expect.stringContaining('New York'), notes: [] });
  const asked = provider.calls().map(({ service, query }) => [service, Math.round(query.latitude)]);
  expect(asked).toEqual([['open-meteo', 41]]);
});

test('a signed-in user previews any place, and only live weather spends their limit', async () => {
  const provider = await startProvider({ clock: createTestClock() });
  onTestFinished(provider.close);
  const server = await serverForTest({ env: provider.env });
  const [ada, bob] = [await signedInUser(server), await signedInUser(server)];
  const previewAs = ({ cookie }, body) =>
    preview(server, body, { cookie, 'sec-fetch-site': 'same-origin' });
  const live = { kind: 'card', place: 'Oslo' };

  const { json } = await previewAs(ada, live);
  expect(json.notes).toEqual([expect.stringMatching(/^Live from Oslo.*Norway/)]);
  expect(json.html).not.toMatch(/\bSample\b/i);
  const { livePreviewLimit } = server.services;
  await livePreviewLimit.take(ada.id, livePreviewLimit.limit - 2);
  const statuses = [];
  for (const body of [live, live, CARD]) statuses.push((await previewAs(ada, body)).status);
  expect(statuses).toEqual([200, 429, 200]);
  expect((await previewAs(bob, live)).status).toBe(200);
});

test('without providers it shows what the embed would', async () => {
  const { json } = await preview(await serverForTest(), { kind: 'card', place: 'Prague' });
  expect(json.html).toMatch(/unavailable/i);
});

test('only the site’s own pages may ask', async () => {
  const server = await serverForTest();
  const strangers = [{}, { origin: 'https://other.example' }, { 'sec-fetch-site': 'same-site' }];
  for (const headers of strangers) expect((await preview(server, CARD, headers)).status).toBe(403);
  const own = await preview(server, CARD, { origin: server.url });
  expect(own.status).toBe(200);
  expect(own.headers['access-control-allow-origin']).toBeUndefined();
});

test('previews have their own limit, and spend no other', async () => {
  const server = await serverForTest();
  for (let count = 0; count < server.services.previewLimit.limit; count++) {
    expect((await preview(server, CARD)).status).toBe(200);
  }
  const { status, headers } = await preview(server, CARD);
  expect([status, Number(headers['retry-after']) > 0]).toEqual([429, true]);
  expect((await server.render(CARD)).status).toBe(200);
});
