import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CARD, describeOnEachStore, newSqliteStore, startOnSqlite } from '../accounts/stores.js';
import { bearer, PASSWORD, sessionAt, signedInUser } from '../support/accounts.js';
import { describeWithPostgres, startPostgres } from '../support/postgres.js';
import { serverForTest } from '../support/server.js';
import { connectTo, databaseFile, runScript } from './connection.js';

async function expectUnavailable(calls) {
  for (const { status, json, headers } of await Promise.all(calls)) {
    expect([status, json.error, headers['retry-after']]).toEqual([503, 'store_unavailable', '5']);
    expect(json.message).toBe('Accounts are unavailable for the moment. Try again shortly.');
  }
}

async function expectRendersGoOn(server, store) {
  expect((await server.render(CARD)).text).toContain('Prague');
  const { status, json } = await server.request('/health');
  expect([status, json.status, json.checks.store]).toEqual([200, 'degraded', store]);
}

/** For a server that has never reached its store. */
async function expectAccountsDown(server) {
  const stranger = sessionAt(server.url, 'weatherglass_session=unknown');
  await expectUnavailable([
    stranger.post('/api/session', { email: 'a@example.com', password: PASSWORD }),
    stranger.request('/api/api-keys'),
    stranger.mint(CARD),
  ]);
  const page = await stranger.request('/settings');
  expect([page.status, page.text.includes('Accounts are unavailable')]).toEqual([503, true]);
  await expectRendersGoOn(server, 'down');
}

describeOnEachStore('a database in trouble', (start) => {
  it('refuses writes while locked, mints known graphics, and loses no count', async () => {
    const server = await start();
    const user = await signedInUser(server);
    const { id, key } = await user.createKey();
    await server.mint(CARD, bearer(key));
    const other = await connectTo(server.store);
    await other.lock();

    expect((await server.mint(CARD, bearer(key))).status).toBe(200);
    await expectUnavailable([
      user.post('/api/api-keys', { name: 'During' }),
      user.revokeKey(id),
      user.mint({ kind: 'icon', code: 1 }),
    ]);
    await expectRendersGoOn(server, 'degraded');

    await other.run('rollback');
    const usage = async () => (await user.request('/api/usage')).json.by_key;
    await expect.poll(usage, { timeout: 20_000 }).toMatchObject([{ id, mints: 2 }]);
    expect((await user.request('/api/api-keys')).json.keys).toMatchObject([{ id, active: true }]);
    expect((await server.request('/health')).json.checks.store).toBe('ok');
  });

  it('gives 503, not 401, to a good key or session while it is broken', async () => {
    const server = await start();
    const user = await signedInUser(server);
    const { key } = await user.createKey();

    await runScript(server.store, 'alter table users rename to lost');
    await expectUnavailable([server.mint(CARD, bearer(key)), user.request('/api/me')]);
    await expectRendersGoOn(server, 'down');
    expect(server.logs.some(({ err }) => err?.message.includes('users'))).toBe(true);

    await runScript(server.store, 'alter table lost rename to users');
    expect((await server.mint(CARD, bearer(key))).status).toBe(200);
  });
});

describe('a SQLite file that is no database', () => {
  it('is named at start and left as it is, and renders go on', async () => {
    const store = newSqliteStore();
    const rubbish = 'not a database\n'.repeat(500);
    writeFileSync(databaseFile(store), rubbish);
    const server = await startOnSqlite({ beside: { store } });
    expect(await server.services.accounts.greeting()).toEqual([
      expect.stringContaining(`${databaseFile(store)} is unavailable: file is not a database`),
    ]);
    await expectAccountsDown(server);
    expect(readFileSync(databaseFile(store), 'utf8')).toBe(rubbish);

    rmSync(databaseFile(store));
    expect((await (await signedInUser(server)).mint(CARD)).status).toBe(200);
  });
});

describeWithPostgres('a PostgreSQL that is down at start', () => {
  it('is named without its password, and is migrated once it is up', async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.close);
    await postgres.kill();
    const url = postgres.url.replace('@', ':hush-hush@');
    const server = await serverForTest({ env: { WEATHERGLASS_DATABASE_URL: url } });
    await expectAccountsDown(server);
    const logged = JSON.stringify(server.logs);
    expect(logged).toContain(`127.0.0.1:${postgres.port}/postgres is unavailable`);
    expect(logged).not.toContain('hush-hush');

    await postgres.start();
    expect((await (await signedInUser(server)).mint(CARD)).status).toBe(200);
  });
});
