import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { addCure, toDriverUrl } from './postgres-url.ts';

const CONNECTIONS = 10;
/** Lets the server's own timeout, which leaves the connection usable, come first. */
const CLIENT_TIMEOUT_MARGIN_MS = 500;
/** What a former primary answers to a write, after a failover. */
const READ_ONLY = '25006';

/** SQL that sets the server's timeouts, but for those that the URL sets itself. */
function setTimeouts(url: string, timeoutMs: number, scope: 'session' | 'local'): string {
  const timeouts = {
    statement_timeout: timeoutMs,
    // An instance that dies in a transaction must not keep its locks.
    idle_in_transaction_session_timeout: 5 * timeoutMs,
  };
  return Object.entries(timeouts)
    .filter(([name]) => !new URL(url).searchParams.has(name))
    .map(([name, milliseconds]) => `set ${scope} ${name} = ${milliseconds};`)
    .join(' ');
}

/** A pooler such as PgBouncer greets its clients with a process id of its own making. */
async function isPooler(client: pg.PoolClient): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  return rows[0]?.pid !== (client as unknown as { processID: number }).processID;
}

function spoilsConnection(error: unknown): boolean {
  if (!(error instanceof pg.DatabaseError)) return true;
  return error.severity !== 'ERROR' || error.code === READ_ONLY;
}

/** A connection that has gone silent or read-only is not asked again, and leaves the pool. */
function wrapClient(client: pg.PoolClient, begin: string): PostgresPoolClient {
  let fault: Error | undefined;

  async function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
    if (fault) throw fault;
    return client.query(text === 'begin' ? begin : text, values).catch((error: unknown) => {
      if (spoilsConnection(error)) fault = error as Error;
      throw error;
    });
  }

  // Nothing streams, so the form of `query` that takes a cursor is not needed.
  return { query, release: () => client.release(fault) } as unknown as PostgresPoolClient;
}

export function createPool(url: string, timeoutMs: number): PostgresPool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: toDriverUrl(url),
    fallback_application_name: 'weatherglass',
    max: CONNECTIONS,
    types,
    keepAlive: true,
    connectionTimeoutMillis: timeoutMs,
    query_timeout: timeoutMs + CLIENT_TIMEOUT_MARGIN_MS,
  });
  // A lost connection fails the query that meets it. Without a listener, the event would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));

  const beginStatements = new WeakMap<pg.PoolClient, string>();

  /**
   * Sets a new connection's timeouts, and gives the SQL that begins its transactions. A pooler
   * refuses timeouts at connecting and lends its sessions to others, so there each transaction
   * sets its own.
   */
  async function setUp(client: pg.PoolClient): Promise<string> {
    try {
      if (await isPooler(client)) return `begin; ${setTimeouts(url, timeoutMs, 'local')}`;
      await client.query(setTimeouts(url, timeoutMs, 'session'));
      return 'begin';
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  async function connect(): Promise<PostgresPoolClient> {
    try {
      const client = await pool.connect();
      const begin = beginStatements.get(client) ?? (await setUp(client));
      beginStatements.set(client, begin);
      return wrapClient(client, begin);
    } catch (error) {
      throw addCure(error);
    }
  }

  return { options: pool.options, connect, end: () => pool.end() };
}
