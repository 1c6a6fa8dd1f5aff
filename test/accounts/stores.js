import { afterAll, beforeAll, describe } from 'vitest';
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

export const startOnSqlite = starter(() => ({ WEATHERGLASS_DATA_DIR: folderForTest() }));

/** Runs a suite on each database. `suite` is handed the function that starts a server. */
export function describeOnEachStore(title, suite) {
  describe(`${title}, on SQLite`, () => suite(startOnSqlite));

  describeWithPostgres(`${title}, on PostgreSQL`, () => {
    let postgres;
    beforeAll(async () => {
      postgres = await startPostgres();
    });
    afterAll(() => postgres?.close());
    suite(starter(async () => ({ WEATHERGLASS_DATABASE_URL: await postgres.createDatabase() })));
  });
}

export function times(count, make) {
  return Promise.all(Array.from({ length: count }, (_, index) => make(index)));
}
