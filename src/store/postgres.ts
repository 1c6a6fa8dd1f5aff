import { PostgresDialect, sql } from 'kysely';
import { getErrorCode, type Engine } from './engine.ts';
import { createPool } from './postgres-pool.ts';

/** Any number that every release agrees on. */
const SCHEMA_LOCK = 4677;
const DEADLOCK = '40P01';

export function postgresEngine(url: string, timeoutMs: number): Engine {
  const { host, pathname } = new URL(url);
  return {
    label: `The PostgreSQL database ${host}${pathname}`,
    dialect: () => new PostgresDialect({ pool: createPool(url, timeoutMs) }),
    async hasTable(db, name) {
      const { rows } = await sql`
        select 1 from pg_tables where schemaname = current_schema() and tablename = ${name}
      `.execute(db);
      return rows.length > 0;
    },
    adopt: () => Promise.resolve(),
    async lockSchema(trx) {
      await sql`select pg_advisory_xact_lock(${SCHEMA_LOCK})`.execute(trx);
    },
    findLoss: () => undefined,
    isContention: (error) => getErrorCode(error) === DEADLOCK,
  };
}
