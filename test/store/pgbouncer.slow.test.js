import { afterAll, beforeAll, expect, it } from 'vitest';
import { CARD, times } from '../accounts/stores.js';
import { bearer, signedInUser } from '../support/accounts.js';
import { tally } from '../support/http.js';
import { PGBOUNCER, startPgBouncer } from '../support/pgbouncer.js';
import { queryPostgres, startPostgres } from '../support/postgres.js';
import { suiteNeeding } from '../support/programs.js';
import { serverForTest } from '../support/server.js';
import { connectTo } from './connection.js';

const startOn = (url) => serverForTest({ env: { WEATHERGLASS_DATABASE_URL: url } });

suiteNeeding('PgBouncer', PGBOUNCER)('behind PgBouncer', () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres?.close());

  it.each(['session', 'transaction'])(
    'instances migrate and keep a quota, in %s mode',
    async (mode) => {
      const url = await startPgBouncer(await postgres.createDatabase(), { pool_mode: mode });
      const [first, second] = await times(2, () => startOn(url));
      const user = await signedInUser(first);
      const replies = await times(6, () => user.post('/api/api-keys', { name: 'Key' }));
      expect(tally(replies)).toEqual({ 201: 3, 403: 3 });

      const { key } = replies.find(({ status }) => status === 201).json;
      expect((await second.mint(CARD, bearer(key))).status).toBe(200);
      expect((await second.request('/health')).json.checks.store).toBe('ok');
    },
  );

  it("a write times out in the database, and leaves no setting on others' connection", async () => {
    const direct = await postgres.createDatabase();
    const url = await startPgBouncer(direct, { pool_mode: 'transaction', default_pool_size: 1 });
    const server = await startOn(url);
    const user = await signedInUser(server);
    expect(await queryPostgres(url, 'show statement_timeout')).toEqual([
      { statement_timeout: '0' },
    ]);

    const other = await connectTo({ WEATHERGLASS_DATABASE_URL: direct });
    await other.lock();
    expect((await user.post('/api/api-keys', { name: 'During' })).status).toBe(503);
    expect(server.logs.some(({ err }) => err?.message.includes('statement timeout'))).toBe(true);
    await other.run('rollback');
    await user.createKey();
  });
});
