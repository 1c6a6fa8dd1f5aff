import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { meReplySchema } from '../../src/accounts/schemas.ts';
import { bearer, signedInUser } from '../support/accounts.js';
import { MINT, SERVER_KEY } from '../support/server.js';
import { CARD, describeOnEachStore, startOnSqlite } from './stores.js';

const CALLERS = ['nobody', 'no terms', 'session', 'other user', 'key', 'revoked key', 'credential'];

/** KEY and CONFIG belong to the user of `session` and `key`. Writes come after the reads. */
// prettier-ignore
const ROUTES = [
  ['GET /api/me',                       [401, 200, 200, 200, 200, 401, 200]],
  ['GET /api/api-keys',                 [401, 200, 200, 200, 403, 401, 403]],
  ['GET /api/embed-configs',            [401, 200, 200, 200, 200, 401, 403]],
  ['GET /api/usage',                    [401, 200, 200, 200, 200, 401, 403]],
  ['GET /settings',                     [303, 200, 200, 200, 303, 303, 303]],
  ['GET /login',                        [200, 303, 303, 303, 200, 200, 200]],
  ['GET /terms',                        [200, 200, 200, 200, 200, 200, 200]],
  ['GET /login/link',                   [404, 404, 404, 404, 404, 404, 404]],
  ['GET /login/oauth/oidc',             [404, 404, 404, 404, 404, 404, 404]],
  ['GET /login/oauth/oidc/callback',    [404, 404, 404, 404, 404, 404, 404]],
  ['POST /settings',                    [303, 400, 400, 400, 303, 303, 303]],
  ['POST /api/session',                 [400, 400, 400, 400, 400, 400, 400]],
  [`POST ${MINT}`,                      [401, 403, 200, 200, 200, 401, 200]],
  ['POST /api/api-keys',                [401, 403, 201, 201, 403, 401, 403]],
  ['DELETE /api/api-keys/KEY',          [401, 404, 204, 404, 403, 401, 403]],
  ['DELETE /api/embed-configs/CONFIG',  [401, 404, 204, 404, 403, 401, 403]],
  ['POST /api/terms',                   [401, 200, 200, 200, 403, 401, 403]],
  ['PUT /api/api-keys',                 [405, 405, 405, 405, 405, 405, 405]],
  ['DELETE /settings',                  [405, 405, 405, 405, 405, 405, 405]],
  ['DELETE /api/session',               [204, 204, 204, 204, 204, 204, 204]],
];

describeOnEachStore('every route against every caller', (start) => {
  it('answers as the table says, and shows nobody what another owns', async () => {
    const server = await start();
    const owner = await signedInUser(server);
    const revoked = await owner.createKey();
    await owner.revokeKey(revoked.id);
    const target = await owner.createKey();
    await owner.mint({ kind: 'icon', code: 1 });
    const [config] = (await owner.request('/api/embed-configs')).json.configs;
    const headersOf = {
      nobody: {},
      'no terms': (await signedInUser(server, { terms: false })).headers,
      session: owner.headers,
      'other user': (await signedInUser(server)).headers,
      key: bearer((await owner.createKey()).key),
      'revoked key': bearer(revoked.key),
      credential: bearer(SERVER_KEY),
    };
    const owned = new RegExp([owner.id, owner.email, target.id, config.id].join('|'));

    for (const [route, statuses] of ROUTES) {
      const [method, path] = route
        .replace('KEY', target.id)
        .replace('CONFIG', config.id)
        .split(' ');
      const json = method === 'POST' ? { ...CARD, name: 'Key' } : undefined;
      // The owner's session goes last, so that what it deletes was there for the others.
      for (const caller of [...CALLERS.filter((name) => name !== 'session'), 'session']) {
        const reply = await server.request(path, { method, json, headers: headersOf[caller] });
        const where = `${route} by ${caller}`;
        expect(reply.status, where).toBe(statuses[CALLERS.indexOf(caller)]);
        expect(reply.headers['cache-control'], where).toBe('no-store');
        if (caller !== 'session' && caller !== 'key') expect(reply.text, where).not.toMatch(owned);
      }
    }
  });
});

describe('GET /api/me', () => {
  it('tells each caller who it is and what holds for it', async () => {
    const env = { WEATHERGLASS_LIMIT_MINT_KEY: '7', WEATHERGLASS_LIMIT_MINT_IP: '30' };
    const server = await startOnSqlite({ env });
    const user = await signedInUser(server, { terms: false });
    const me = async (headers) => (await server.request('/api/me', { headers })).json;
    expect(await me(user.headers)).toMatchObject({ caller: 'session', scopes: [] });
    await user.acceptTerms();

    const byKey = await me(bearer((await user.createKey()).key));
    expect(meReplySchema.parse(byKey)).toEqual(byKey);
    expect(byKey).toEqual({
      caller: 'key',
      user: { id: user.id, email: user.email, name: null },
      scopes: ['weather_graphics:sign'],
      limits: {
        mints_per_minute: 7,
        mints_per_minute_per_address: 30,
        renders_per_minute_per_address: null,
        renders_per_minute_per_token: null,
        keys: 3,
        embed_configs: 10,
      },
    });
  });
});

describe('with accounts off', () => {
  it('has no account route, sign-in link or database, and the credential works', async () => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_ACCOUNTS: 'off' } });
    const headers = bearer(SERVER_KEY);
    for (const [route] of ROUTES.filter(([name]) => !/\/me|signed-url/.test(name))) {
      const [method, path] = route.split(' ');
      expect((await server.request(path, { method, headers })).status, route).toBe(404);
    }
    for (const path of ['/', '/login']) {
      expect((await server.request(path)).text).not.toMatch(/href="\/(login|settings)/);
    }
    expect((await server.render(CARD)).status).toBe(200);
    expect((await server.request('/api/me', { headers })).json).toMatchObject({
      caller: 'server',
      user: null,
      limits: { keys: null, embed_configs: null },
    });
    expect(existsSync(join(server.dataDir, 'weatherglass.db'))).toBe(false);
  });
});
