import { closeSync, existsSync, openSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { CompiledQuery, sql, SqliteDialect, SqliteDriver } from 'kysely';
import type { DatabaseConnection, Dialect, SqliteDatabase, SqliteStatement } from 'kysely';
import { getErrorCode, type Engine } from './engine.ts';

/** Takes the write lock at once, so that what a transaction has read holds until it commits. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

function withStatementCache(file: Sqlite.Database): SqliteDatabase {
  const statements = new Map<string, SqliteStatement>();
  return {
    get inTransaction() {
      return file.inTransaction;
    },
    prepare(text) {
      const statement = statements.get(text) ?? file.prepare(text);
      statements.set(text, statement);
      return statement;
    },
    close: () => void file.close(),
  };
}

function openFile(path: string): SqliteDatabase {
  // SQLite gives its journal files the mode of this one.
  if (!existsSync(path)) closeSync(openSync(path, 'a', 0o600));
  // Waiting for a lock here would stall every render, so the store retries instead.
  const file = new Sqlite(path, { timeout: 0 });
  try {
    file.pragma('foreign_keys = on');
    file.pragma('synchronous = full');
    file.pragma('secure_delete = on');
  } catch (error) {
    file.close();
    throw error;
  }
  return withStatementCache(file);
}

function createDialect(path: string): Dialect {
  const config = { database: () => Promise.resolve(path).then(openFile) };
  return Object.assign(new SqliteDialect(config), {
    createDriver: () => new ImmediateDriver(config),
  });
}

export function sqliteEngine(path: string): Engine {
  return {
    label: `The database ${path}`,
    dialect: () => createDialect(path),
    async hasTable(db, name) {
      const { rows } = await sql`select 1 from sqlite_schema where name = ${name}`.execute(db);
      return rows.length > 0;
    },
    async adopt(db) {
      await sql`pragma journal_mode = wal`.execute(db);
    },
    // Every transaction already has the file to itself.
    lockSchema: () => Promise.resolve(),
    isContention: (error) => getErrorCode(error).startsWith('SQLITE_BUSY'),
  };
}
