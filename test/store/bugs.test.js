import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createStore } from '../../src/store/index.ts';
import { sqliteEngine } from '../../src/store/sqlite.ts';
import { signedInUser } from '../support/accounts.js';
import { folderForTest, serverForTest } from '../support/server.js';

function storeForTest(engine = sqliteEngine(join(folderForTest(), 'weatherglass.db'))) {
  const store = createStore(engine, 100);
  onTestFinished(store.close);
  return store;
}

it('answers a TypeError inside a store call with a logged 500, and stays healthy', async () => {
  const server = await serverForTest();
  const user = await signedInUser(server);
  const bug = new TypeError('A mistake in the code');
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare').mockImplementation(() => {
    prepare.mockRestore();
    throw bug;
  });
  onTestFinished(() => prepare.mockRestore());

  const { status, json } = await user.post('/api/api-keys', { name: 'Key' });
  expect([status, json.error]).toEqual([500, 'internal_error']);
  expect(server.logs).toContainEqual(expect.objectContaining({ level: 'error', err: bug }));
  expect((await server.request('/health')).json.checks.store).toBe('ok');
});

it.each([
  ['a property of nothing', async (db) => db.missing.value],
  ['an invalid date', async () => new Date(NaN).toISOString()],
  ['a value that cannot be bound', (db) => db.deleteFrom('users').where('id', '=', true).execute()],
  [
    'a row taken for granted',
    (db) => db.selectFrom('users').select('id').executeTakeFirstOrThrow(),
  ],
])('does not take %s for an outage', async (_name, work) => {
  const store = storeForTest();
  await expect(store.write(work)).rejects.not.toHaveProperty('code', 'store_unavailable');
  expect(await store.status()).toBe('ok');
});

it("takes a driver's TypeError at connecting for an outage", async () => {
  const engine = sqliteEngine(join(folderForTest(), 'weatherglass.db'));
  const store = storeForTest({
    ...engine,
    adopt: () => Promise.reject(new TypeError('No folder')),
  });
  await expect(store.open()).rejects.toHaveProperty('code', 'store_unavailable');
});
