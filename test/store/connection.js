import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import pg from 'pg';
import { onTestFinished } from 'vitest';

export function databaseFile(store) {
  return join(store.WEATHERGLASS_DATA_DIR, 'weatherglass.db');
}

function connectToSqlite(store) {
  const file = new Sqlite(databaseFile(store));
  const rows = async (text) => file.prepare(text).all();
  return {
    rows,
    run: async (script) => void file.exec(script),
    tables: () => rows("select name from sqlite_schema where type = 'table'"),
    lock: async () => void file.exec('begin exclusive'),
    close: async () => void file.close(),
  };
}

async function connectToPostgres(url) {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const client = new pg.Client({ connectionString: url, types });
  await client.connect();
  const rows = async (text) => (await client.query(text)).rows;
  return {
    rows,
    run: async (script) => void (await client.query(script)),
    tables: () => rows("select tablename as name from pg_tables where schemaname = 'public'"),
    lock: async () =>
      void (await client.query('begin; lock table users, api_keys in exclusive mode')),
    close: () => client.end(),
  };
}

/** Another program's connection to the database that `store`, a server's settings, names. */
export async function connectTo(store) {
  const url = store.WEATHERGLASS_DATABASE_URL;
  const connection = url ? await connectToPostgres(url) : connectToSqlite(store);
  onTestFinished(connection.close);
  return connection;
}

/** Each table's rows, in no order. */
export async function contentsOf(store) {
  const connection = await connectTo(store);
  const contents = {};
  for (const { name } of await connection.tables()) {
    contents[name] = new Set(await connection.rows(`select * from ${name}`));
  }
  await connection.close();
  return contents;
}

export async function runScript(store, script) {
  const connection = await connectTo(store);
  await connection.run(script);
  await connection.close();
}
