import { closeSync, existsSync, openSync, statSync } from 'node:fs';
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

/** Tells the database and its journal from any other files that later have their names. */
function identifyFiles(path: string): string {
  const stats = [path, `${path}-wal`].map((file) =>
    existsSync(file) ? statSync(file, { bigint: true }) : undefined,
  );
  return stats.map((each) => `${each?.dev}:${each?.ino}`).join();
}

export function sqliteEngine(path: string): Engine {
  let openedFiles: string | undefined;

  return {
    label: `The database ${path}`,
    dialect: () => createDialect(path),
    async hasTable(db, name) {
      const { rows } = await sql`select 1 from sqlite_schema where name = ${name}`.execute(db);
      return rows.length > 0;
    },
    async adopt(db) {
      await sql`pragma journal_mode = wal`.execute(db);
      // The journal appears with the first read.
      await sql`select count(*) from sqlite_schema`.execute(db);
      openedFiles = identifyFiles(path);
    },
    // SQLite goes on writing to a file that has been deleted.
    findLoss() {
      if (identifyFiles(path) === openedFiles) return undefined;
      return new Error(
        `${path} or its journal was deleted or replaced while in use. Restart the server`,
      );
    },
    // Every transaction already has the file to itself.
    lockSchema: () => Promise.resolve(),
    isContention: (error) => getErrorCode(error).startsWith('SQLITE_BUSY'),
  };
}
