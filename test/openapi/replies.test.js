import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { userWithPassword } from '../accounts/passwords.js';
import { userWithSecondFactor } from '../accounts/second-factor.js';
import { bearer, PASSWORD, signedInUser } from '../support/accounts.js';
import { SERVER_KEY, serverForTest, startTestServer } from '../support/server.js';
import { liveServer } from '../weather/live-server.js';
import { newWidgetId } from '../../src/widgets/address.ts';
import { createChecker, documentOf } from './checker.js';

const AS_SERVER = { headers: bearer(SERVER_KEY) };
const FOREIGN = { headers: { origin: 'https://elsewhere.example' } };
const RENDERS = ['render', 'renderWithEnding', 'checkRender'];
const ICON = { kind: 'icon', code: 3 };

let call, met, operations, shared;

beforeAll(async () => {
  shared = await startTestServer();
  ({ call, met, operations } = await createChecker(await documentOf(shared)));
});
afterAll(() => shared.close());

const queryOf = async (server, spec) => new URL(await server.signedUrl(spec)).search;

test('the open routes reply as described', async () => {
  for (const id of ['health', 'apiHealth', 'guidePage', 'guide', 'openApi', 'element', 'client']) {
    await call(shared, id, 200);
  }
  await call(shared, 'demo', 200, { id: 1, query: '?theme=sea_lithograph' });
  await call(shared, 'demo', 404, { id: 4 });
});

test('mint replies as described', async () => {
  const server = await liveServer({ limits: { WEATHERGLASS_LIMIT_MINT_SERVER: '5' } });
  const mint = (status, json) => call(server, 'mint', status, { ...AS_SERVER, json });
  const day = { date: '2027-01-04', code: null, high: 2, low: null };
  await mint(200);
  await mint(200, { kind: 'forecast', daily: [day], theme: 'neon' });
  await mint(200, { kind: 'card', place: { lat: 50, lon: 14 }, temperature: '9 °C' });
  await mint(400, { kind: 'card', code: 100 });
  await mint(400, { kind: 'card', place: 'Paris, Peru' });
  server.provider.behave('geocoding', { fault: 500 });
  await mint(503, { kind: 'card', place: 'Hallstatt' });
  await mint(429);
  await call(await signedInUser(server, { terms: false }), 'mint', 403);
  const silenced = await serverForTest({ env: { WEATHERGLASS_SIGNING: 'off' } });
  await call(silenced, 'mint', 503, AS_SERVER);
});

test.each(RENDERS)('%s replies as described', async (id) => {
  const server = await liveServer({ limits: { WEATHERGLASS_LIMIT_RENDER_IP: '7' } });
  for (const format of ['svg', 'png']) {
    await call(server, id, 200, { query: await queryOf(server, { ...ICON, format }) });
  }
  const query = await queryOf(server, ICON);
  const { headers } = await call(server, id, 200, { query });
  await call(server, id, 304, { query, headers: { 'if-none-match': headers.etag } });
  await call(server, id, 401, { query: `${query}x` });
  await call(server, id, 401, { headers: { 'sec-fetch-dest': 'iframe' } });
  server.failAll();
  const live = await queryOf(server, { kind: 'card', place: { lat: 1, lon: 1 } });
  await call(server, id, 503, { query: live });
  await call(server, id, 429, { query });
  server.clock.advance(900);
  await call(server, id, 401, { query });
});

test('signing in and out replies as described', async () => {
  const server = await serverForTest();
  const { email } = await userWithPassword(server);
  await call(server, 'signIn', 200, { json: { email, password: PASSWORD } });
  await call(server, 'signIn', 403, FOREIGN);
  await call(server, 'signIn', 401);
  const guarded = await userWithSecondFactor(server);
  const json = { email: guarded.email, password: PASSWORD };
  await call(server, 'signIn', 401, { json });
  await call(server, 'signIn', 200, { json: { ...json, passcode: guarded.code(30) } });
  const guess = { json: { email, password: 'wrong' } };
  const status = async () =>
    (await server.request('/api/session', { method: 'POST', ...guess })).status;
  await expect.poll(status, { interval: 1, timeout: 50_000 }).toBe(429);
  await call(server, 'signIn', 429, guess);
  await call(server, 'signOut', 204);
  await call(server, 'signOut', 403, FOREIGN);
});

test('an account’s routes reply as described', async () => {
  const env = {
    WEATHERGLASS_LIMIT_KEYS: '1',
    WEATHERGLASS_LIMIT_NEW_KEYS: '1',
    WEATHERGLASS_LIMIT_EMBED_CONFIGS: '1',
  };
  const server = await serverForTest({ env });
  const user = await signedInUser(server, { terms: false });
  await call(user, 'createKey', 403);
  await call(user, 'acceptTerms', 200);
  const { json: created } = await call(user, 'createKey', 201, { json: { name: 'A', nme: 'B' } });
  await call(user, 'createKey', 403);

  const withKey = { headers: bearer(created.key) };
  await call(server, 'mint', 200, withKey);
  await call(server, 'mint', 403, { ...withKey, json: ICON });
  for (const options of [withKey, AS_SERVER, user]) {
    await call(server, 'me', 200, { headers: options.headers });
  }
  await call(server, 'usage', 200, { ...withKey, query: '?days=2' });
  await call(user, 'usage', 400, { query: '?days=0' });
  const { json } = await call(server, 'listEmbedConfigs', 200, withKey);
  await call(user, 'deleteEmbedConfig', 204, { id: json.configs[0].id });
  await call(user, 'revokeKey', 204, { id: created.id });
  await call(user, 'createKey', 429);
  await call(user, 'listKeys', 200);
  for (const id of ['revokeKey', 'deleteEmbedConfig'])
    await call(user, id, 404, { id: randomUUID() });
});

test('the routes of widgets reply as described', async () => {
  const server = await liveServer({
    limits: { WEATHERGLASS_LIMIT_WIDGETS: '1', WEATHERGLASS_LIMIT_MINT_SESSION: '4' },
  });
  const user = await signedInUser(server);
  const { id } = (await call(user, 'createWidget', 201)).json;
  await call(user, 'createWidget', 403);
  await call(user, 'updateWidget', 200, { id });
  await call(user, 'getWidget', 200, { id });
  await call(user, 'listWidgets', 200);
  await call(user, 'removeWidget', 204, { id });
  for (const each of ['getWidget', 'updateWidget', 'removeWidget']) {
    await call(user, each, 404, { id });
  }
  for (const each of ['createWidget', 'updateWidget']) await call(user, each, 429, { id });
});

test('views of widgets and oEmbed reply as described', async () => {
  const server = await liveServer({ limits: { WEATHERGLASS_LIMIT_WIDGET_VIEWS_IP: '9' } });
  const { id, url } = (await call(server, 'createWidget', 201, AS_SERVER)).json;
  const { headers } = await call(server, 'viewWidget', 200, { id });
  await call(server, 'viewWidget', 304, { id, headers: { 'if-none-match': headers.etag } });
  await call(server, 'viewWidget', 200, { id: `${id}.json` });
  await call(server, 'viewWidget', 404, { id: 'gone' });
  await call(server, 'viewWidget', 404, { id: 'gone', headers: { accept: 'text/html' } });
  await call(server, 'oembed', 200, { query: `?url=${url}` });
  await call(server, 'oembed', 400);
  await call(server, 'oembed', 404, { query: `?url=${url}x` });
  await call(server, 'oembed', 501, { query: `?url=${url}&format=xml` });
  await call(server, 'viewWidget', 429, { id });
  await call(server, 'oembed', 429);
});

test('callers and bodies are refused as described', async () => {
  const user = await signedInUser(shared);
  const { key } = await user.createKey({ allowed_cidrs: ['192.0.2.0/24'] });
  for (const { operationId: id, security, requestBody } of operations) {
    if (security.length > 0) {
      await call(shared, id, 401, { id: randomUUID() });
      await call(shared, id, 403, { id: randomUUID(), headers: bearer(key) });
    }
    if (requestBody) {
      await call(user, id, 400, { json: [] });
      await call(user, id, 413, { json: { name: 'x'.repeat(20_000) } });
    }
  }
});

test('routes that need the store say that it is down, as described', async () => {
  const server = await serverForTest();
  const user = await signedInUser(server);
  await server.services.accounts.close();
  for (const { operationId: id, responses } of operations) {
    if (!responses[503]?.description.includes('store_unavailable')) continue;
    const widget = newWidgetId();
    const query = id === 'oembed' ? `?url=${server.url}/w/${widget}` : '';
    await call(user, id, 503, { id: id === 'viewWidget' ? widget : randomUUID(), query });
  }
});

test('the tests above met every status that the document has', () => {
  const described = operations.flatMap(({ operationId, responses }) =>
    Object.keys(responses).map((status) => `${operationId} ${status}`),
  );
  // Only a fault in the server or in its installation gives these.
  const unmet = described.filter((each) => !met.has(each) && !/ 500$|health 503$/i.test(each));
  expect(unmet).toEqual([]);
});
