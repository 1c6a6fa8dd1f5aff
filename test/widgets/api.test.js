import { describe, expect, it } from 'vitest';
import { describeOnEachStore, startOnSqlite, times } from '../accounts/stores.js';
import { bearer, signedInUser } from '../support/accounts.js';
import { tally } from '../support/http.js';
import { SERVER_KEY } from '../support/server.js';
import { CARD, outcomeOf, SCOPE, widgetsAt } from './widgets.js';

const SHOP = 'https://shop.example.com';
const BLOG = 'https://blog.example.com';

async function asNewKey(server, user, fields) {
  const { id, key } = await user.createKey({ scopes: [SCOPE], ...fields });
  return { keyId: id, key, ...widgetsAt(server, bearer(key)) };
}

describeOnEachStore('managing widgets', (start) => {
  it('makes, lists, changes and removes one under the same URL', async () => {
    const server = await start();
    const widgets = widgetsAt(server, (await signedInUser(server)).headers);
    const { status, json: made } = await widgets.post({ spec: { ...CARD, width: 300 } });
    expect(status).toBe(201);
    expect(made).toEqual({
      id: expect.stringMatching(/^[\da-v]{24}$/),
      url: `${server.url}/w/${made.id}`,
      name: null,
      spec: expect.objectContaining({ ...CARD, format: 'html', width: 300 }),
      allow: ['width', 'height', 'scheme'],
      allowed_origins: [],
      created_at: '2026-12-21T12:00:00Z',
      updated_at: '2026-12-21T12:00:00Z',
    });
    expect((await server.request(made.url)).text).toContain('Prague');

    server.clock.advance(60);
    const named = await widgets.patch(made.id, { name: 'Shop', allow: [] });
    const updated = { ...made, name: 'Shop', allow: [], updated_at: '2026-12-21T12:01:00Z' };
    expect(named.json).toEqual(updated);
    expect((await widgets.patch(made.id, { spec: made.spec })).json).toEqual(updated);
    expect((await widgets.list()).json).toEqual({ widgets: [{ ...updated, views: 1 }] });

    await widgets.patch(made.id, { spec: { kind: 'card', code: 0, city: 'Brno' }, name: '' });
    expect((await server.request(made.url)).text).toContain('Brno');
    const { json: replaced } = await widgets.get(made.id);
    expect(replaced).toMatchObject({ name: null, allow: [], views: 2 });
    expect(replaced.spec).not.toHaveProperty('temperature');

    expect((await widgets.remove(made.id)).status).toBe(204);
    expect((await server.request(made.url)).status).toBe(404);
    expect((await widgets.remove(made.id)).status).toBe(404);
  });

  it('keeps each account’s widgets, and the server’s, from the others', async () => {
    const server = await start();
    const users = await times(2, () => signedInUser(server));
    const callers = [...users.map(({ headers }) => widgetsAt(server, headers)), widgetsAt(server)];
    const made = await Promise.all(callers.map((caller) => caller.add()));
    for (const [index, caller] of callers.entries()) {
      expect((await caller.list()).json.widgets).toMatchObject([{ id: made[index].id }]);
      for (const id of [made[(index + 1) % 3].id, 'nothing']) {
        const replies = [await caller.get(id), await caller.patch(id, {}), await caller.remove(id)];
        expect(tally(replies)).toEqual({ 404: 3 });
      }
    }
  });

  it('outlives the key that made it, and goes with the account', async () => {
    const server = await start();
    const other = await start({ beside: server });
    const user = await signedInUser(server);
    const byKey = await asNewKey(server, user);
    const { id, path } = await byKey.add();
    await user.revokeKey(byKey.keyId);
    expect((await other.request(path)).status).toBe(200);
    expect((await widgetsAt(server, user.headers).get(id)).status).toBe(200);

    await server.services.accounts.users.remove(user.id);
    await other.services.widgets.catchUp();
    expect((await other.request(path)).status).toBe(404);
    await other.close();
    expect(other.logs.filter(({ level }) => level === 'warn')).toEqual([]);
  });

  it('holds an account to its quota in a race, and the server to none', async () => {
    const env = { WEATHERGLASS_LIMIT_WIDGETS: '3' };
    const first = await start({ env });
    const servers = [first, await start({ env, beside: first })];
    const { headers } = await signedInUser(first);
    const replies = await times(8, (n) => widgetsAt(servers[n % 2], headers).post({ spec: CARD }));
    expect(tally(replies)).toEqual({ 201: 3, 403: 5 });
    expect(replies.map(outcomeOf)).toContainEqual([403, 'too_many_widgets']);
    expect(tally(await times(4, () => widgetsAt(first).post({ spec: CARD })))).toEqual({ 201: 4 });
  });

  it('counts the views of the last 30 days on every instance', async () => {
    const server = await start();
    const other = await start({ beside: server });
    const widgets = widgetsAt(server);
    const { id, path } = await widgets.add();
    const views = async () => (await widgets.get(id)).json.views;
    await times(3, () => other.request(path));
    await server.request(`${path}.txt`);
    await other.close();
    server.clock.advance(29 * 86_400);
    await server.request(path);
    await server.services.widgets.sweep();
    expect(await views()).toBe(5);
    server.clock.advance(86_400);
    expect(await views()).toBe(1);
  });
});

describe('who may manage widgets', () => {
  it('is a session that has accepted the terms, or a key that was given the scope', async () => {
    const server = await startOnSqlite();
    const user = await signedInUser(server);
    const hesitant = await signedInUser(server, { terms: false });
    const usual = await user.createKey();
    expect(usual.scopes).toEqual(['weather_graphics:sign']);
    for (const [headers, outcome] of [
      [{}, [401, 'unauthorized']],
      [hesitant.headers, [403, 'terms_not_accepted']],
      [bearer(usual.key), [403, 'forbidden']],
    ]) {
      expect(outcomeOf(await widgetsAt(server, headers).post({ spec: CARD }))).toEqual(outcome);
      expect(outcomeOf(await widgetsAt(server, headers).list())).toEqual(outcome);
    }
    const fromElsewhere = widgetsAt(server, { ...user.headers, origin: SHOP });
    expect((await fromElsewhere.post({ spec: CARD })).status).toBe(403);

    const { key, add } = await asNewKey(server, user);
    await add();
    expect((await server.mint(CARD, bearer(key))).status).toBe(403);
    for (const scopes of [[], ['admin']]) {
      const reply = await user.post('/api/api-keys', { name: 'Other', scopes });
      expect(outcomeOf(reply)).toEqual([400, 'invalid_request', 'scopes']);
    }
  });

  it('cannot go past the origins of their key', async () => {
    const server = await startOnSqlite();
    const user = await signedInUser(server);
    const byKey = await asNewKey(server, user, { allowed_origins: [SHOP, BLOG] });
    expect((await byKey.add(CARD, { allowed_origins: [] })).allowed_origins).toEqual([SHOP, BLOG]);
    const { id, path } = await byKey.add(CARD, { allowed_origins: ['Shop.example.com'] });
    expect((await byKey.patch(id, { name: 'Shop' })).json.allowed_origins).toEqual([SHOP]);
    const { headers } = await server.request(path);
    expect(headers['content-security-policy']).toMatch(new RegExp(`frame-ancestors ${SHOP}$`));

    const wider = { spec: CARD, allowed_origins: [SHOP, 'https://other.example.com'] };
    for (const reply of [await byKey.post(wider), await byKey.patch(id, wider)]) {
      expect(outcomeOf(reply)).toEqual([403, 'forbidden', 'allowed_origins']);
    }
    const open = await widgetsAt(server, user.headers).add();
    expect((await byKey.patch(open.id, { name: 'Mine' })).json).toMatchObject({
      allowed_origins: [SHOP, BLOG],
      warnings: [{ code: 'origins_narrowed' }],
    });
  });

  it('is named in the log of a save, by ids alone', async () => {
    const server = await startOnSqlite();
    const { keyId, key, add } = await asNewKey(server, await signedInUser(server));
    const { id } = await add();
    expect(server.logs).toContainEqual(
      expect.objectContaining({ widget: id, key: keyId, user: expect.any(String) }),
    );
    expect(JSON.stringify(server.logs)).not.toContain(key);
  });

  it('spends a mint on each save, and no embed configuration', async () => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_LIMIT_MINT_SESSION: '3' } });
    const user = await signedInUser(server);
    const widgets = widgetsAt(server, user.headers);
    const { id } = await widgets.add();
    expect((await widgets.post({ spec: {} })).status).toBe(400);
    expect((await widgets.patch(id, { name: 'A' })).headers.ratelimit).toContain('r=1');
    expect((await user.request('/api/embed-configs')).json.configs).toEqual([]);
    await user.mint(CARD);
    const replies = [await widgets.post({ spec: CARD }), await widgets.patch(id, {})];
    expect(tally(replies)).toEqual({ 429: 2 });
    expect((await widgets.remove(id)).status).toBe(204);
  });
});

describe('a widget’s body', () => {
  it('is read as people send it, or refused with the field to blame', async () => {
    const server = await startOnSqlite();
    const widgets = widgetsAt(server);
    const spec = { KIND: ' Card', code: '63', ttl_seconds: 60, colour: 'red' };
    const sent = { ' Spec': spec, NAME: 'Cafe\u0301\nbar', allow: 'Theme, lang,theme', tag: 1 };
    const body = Buffer.from(`\ufeff${JSON.stringify(sent)}`, 'utf16le');
    const headers = bearer(SERVER_KEY);
    const { json } = await server.request('/api/widgets', { method: 'POST', headers, body });
    expect(json).toMatchObject({ name: 'Café bar', spec: { code: 63 }, allow: ['theme', 'lang'] });
    expect(json.warnings.map(({ field }) => field)).toEqual(['tag', 'colour', 'ttl_seconds']);

    for (const [wrong, field] of [
      [{}, 'spec'],
      [CARD, 'spec'],
      [{ spec: [CARD] }, 'spec'],
      [{ spec: { ...CARD, code: 100 } }, 'code'],
      [{ spec: CARD, name: 'x'.repeat(101) }, 'name'],
      [{ spec: CARD, allow: ['place'] }, 'allow'],
      [{ spec: CARD, allowed_origins: ['https://a.example/path'] }, 'allowed_origins'],
      [{ spec: CARD, allowed_origin: SHOP }, 'allowed_origin'],
    ]) {
      expect(outcomeOf(await widgets.post(wrong))).toEqual([400, 'invalid_request', field]);
    }
    expect((await widgets.patch(json.id, { name: 'New', spec: {} })).status).toBe(400);
    expect((await widgets.list()).json.widgets).toMatchObject([{ name: 'Café bar' }]);
  });
});

describe('the switches', () => {
  it.each(['WIDGETS', 'ACCOUNTS'])('%s=off closes every route, and loses nothing', async (name) => {
    const server = await startOnSqlite();
    const { id, url, path } = await widgetsAt(server).add();
    const off = await startOnSqlite({ beside: server, env: { [`WEATHERGLASS_${name}`]: 'off' } });
    const { post, list, get, patch, remove } = widgetsAt(off);
    const views = [path, `/api/oembed?url=${url}`].map((each) => off.request(each));
    const calls = [post({ spec: CARD }), list(), get(id), patch(id, {}), remove(id), ...views];
    expect(tally(await Promise.all(calls))).toEqual({ 404: 7 });
    expect((await widgetsAt(server).get(id)).status).toBe(200);
  });

  it('SIGNING=off stops saving, and what exists still shows and can be removed', async () => {
    const server = await startOnSqlite();
    const { id, path } = await widgetsAt(server).add();
    const off = await startOnSqlite({ beside: server, env: { WEATHERGLASS_SIGNING: 'off' } });
    const { post, patch, remove } = widgetsAt(off);
    expect(outcomeOf(await post({ spec: CARD }))).toEqual([503, 'signing_disabled']);
    expect(outcomeOf(await patch(id, {}))).toEqual([503, 'signing_disabled']);
    expect((await off.request(path)).status).toBe(200);
    expect((await remove(id)).status).toBe(204);
  });
});
