import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { CARD } from '../accounts/stores.js';
import { bearer, sessionAt, signIn } from '../support/accounts.js';
import { runScript } from './connection.js';

const read = (name) => readFileSync(new URL(`releases/${name}`, import.meta.url), 'utf8');

/** What the users of `1.sql` hold, of which it has only hashes. */
const HELD = JSON.parse(read('1.json'));

/** The terms that its users accepted. */
export const FIRST_TERMS = { WEATHERGLASS_TERMS_VERSION: 'first' };

export async function withFirstRelease(store) {
  await runScript(store, read('1.sql'));
  return store;
}

/** Uses everything that `1.sql` holds, through a server with `FIRST_TERMS`. */
export async function expectFirstReleaseWhole(server) {
  server.clock.set('2026-12-21T12:30:00Z');
  const owner = sessionAt(server.url, HELD.cookie);
  const get = async (path) => (await owner.request(path)).json;

  const { user, scopes } = await get('/api/me');
  expect(user).toMatchObject({ email: 'Owner@Example.com', name: "Café d'Été" });
  expect(scopes).toEqual(['weather_graphics:sign']);
  expect(await signIn(server.url, 'owner@example.com')).toMatchObject(user);
  expect((await get('/api/api-keys')).keys).toMatchObject([
    {
      name: 'Active',
      expires_at: '2040-01-01T00:00:00Z',
      last_used_at: '2026-12-21T12:00:01Z',
      allowed_origins: ['https://example.com'],
      allowed_cidrs: ['127.0.0.0/8'],
    },
    { name: 'Revoked', revoked_at: '2026-12-21T12:00:01Z' },
  ]);
  expect(await get('/api/usage?days=1')).toMatchObject({
    by_day: [{ mints: 3 }],
    by_key: [{ name: 'Active', mints: 2 }],
  });

  expect((await server.mint(CARD, bearer(HELD.activeKey))).status).toBe(200);
  expect((await server.mint(CARD, bearer(HELD.revokedKey))).status).toBe(401);
  expect((await get('/api/embed-configs')).configs).toMatchObject([
    { spec: CARD, created_at: '2026-12-21T12:00:01Z' },
  ]);
  expect((await server.request(HELD.link)).text).toContain('invited@example.com');
  expect(await server.services.accounts.users.list()).toMatchObject([
    { email: 'Owner@Example.com', issuer: null },
    { email: 'invited@example.com', issuer: null },
    { email: 'provider@example.com', issuer: expect.stringContaining('localhost') },
  ]);
}

/** The headers of the owner in `1.sql`, by cookie and by key. */
export function firstReleaseHolders() {
  return { session: { cookie: HELD.cookie }, key: bearer(HELD.activeKey) };
}
