import { PostgresDialect, sql, type PostgresPool, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { getErrorCode, type Engine } from './engine.ts';

const CONNECTIONS = 10;
/** Any number that every release agrees on. */
const SCHEMA_LOCK = 4677;
const DEADLOCK = '40P01';
/** Lets the server's own timeout, which leaves the connection usable, come first. */
const CLIENT_TIMEOUT_MARGIN_MS = 500;

/** A connection that has once failed to answer is not asked again, and leaves the pool. */
function discardAfterFailure(client: pg.PoolClient): PostgresPoolClient {
  let fault: Error | undefined;

  async function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
    if (fault) throw fault;
    return client.query(text, values).catch((error: unknown) => {
      const isAnswer = error instanceof pg.DatabaseError && error.severity === 'ERROR';
      if (!isAnswer) fault = error as Error;
      throw error;
    });
  }

  // Nothing streams, so the form of `query` that takes a cursor is not needed.
  return { query, release: () => client.release(fault) } as unknown as PostgresPoolClient;
}

function createPool(url: string, timeoutMs: number): PostgresPool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    fallback_application_name: 'weatherglass',
    max: CONNECTIONS,
    types,
    keepAlive: true,
    connectionTimeoutMillis: timeoutMs,
    statement_timeout: timeoutMs,
    query_timeout: timeoutMs + CLIENT_TIMEOUT_MARGIN_MS,
    // An instance that dies in a transaction must not keep its locks.
    idle_in_transaction_session_timeout: 5 * timeoutMs,
  });
  // A lost connection fails the query that meets it. Without a listener, the event would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return {
    options: pool.options,
    connect: async () => discardAfterFailure(await pool.connect()),
    end: () => pool.end(),
  };
}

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
    isContention: (error) => getErrorCode(error) === DEADLOCK,
  };
}
