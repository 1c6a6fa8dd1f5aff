import { afterAll, beforeAll, describe, inject } from 'vitest';
import { describeWithPostgres, startPostgres } from '../support/postgres.js';
import { folderForTest, NO_LIMITS, serverForTest } from '../support/server.js';

export const CARD = { kind: 'card', code: 63, city: 'Prague' };

function starter(newStore) {
  /** A server on a new store, or with `beside` a second instance on another's. */
  return async function start({ env, beside, ...options } = {}) {
    const store = beside?.store ?? (await newStore());
    const settings = { ...NO_LIMITS, ...store, ...env };
    const server = await serverForTest({ env: settings, clock: beside?.clock, ...options });
    return { ...server, store };
  };
}

export function newSqliteStore() {
  return { WEATHERGLASS_DATA_DIR: folderForTest() };
}

export const startOnSqlite = starter(newSqliteStore);

/**
 * `suite` is handed a function that starts a server, and one that gives a new store's settings.
 * It runs with the slow tests, which take in every test file that names this function or the next.
 */
export function describeOnPostgres(title, suite) {
  if (!inject('withSlowTests')) return;
  describeWithPostgres(`${title}, on PostgreSQL`, () => {
    let postgres;
    beforeAll(async () => {
      postgres = await startPostgres();
    });
    afterAll(() => postgres?.close());
    const newStore = async () => ({ WEATHERGLASS_DATABASE_URL: await postgres.createDatabase() });
    suite(starter(newStore), newStore);
  });
}

export function describeOnEachStore(title, suite) {
  describe(`${title}, on SQLite`, () => suite(startOnSqlite, newSqliteStore));
  describeOnPostgres(title, suite);
}

export function times(count, make) {
  return Promise.all(Array.from({ length: count }, (_, index) => make(index)));
}
