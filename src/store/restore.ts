import { chmodSync, chownSync, closeSync, copyFileSync, existsSync, fsyncSync } from 'node:fs';
import { openSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { SetupError } from '../core/errors.ts';
import { getErrorCode, describeFailure } from './engine.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { listDataTables } from './schema.ts';

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  SQLITE_NOTADB: 'it is not a SQLite database. If it is compressed, unpack it first',
  SQLITE_CORRUPT: 'it is damaged or incomplete',
};

function findProblem(database: Sqlite.Database): string | undefined {
  const column = (text: string): unknown[] => database.prepare(text).pluck().all();
  if (column('pragma integrity_check')[0] !== 'ok') return FILE_PROBLEMS.SQLITE_CORRUPT;

  const tables = column("select name from sqlite_schema where type = 'table'");
  if (!['migrations', 'users', 'api_keys'].every((table) => tables.includes(table))) {
    return 'it is not a Weatherglass database';
  }
  const version = Number(column('select max(version) from migrations')[0]);
  if (version > MIGRATIONS.length) return 'it is from a newer release of Weatherglass';
  const missing = listDataTables(version).find((table) => !tables.includes(table));
  return missing && `its table ${missing} is missing`;
}

/** Copies a backup to `copy` and checks it there, so that the backup itself is never opened. */
export function copyAndCheckBackup(backup: string, copy: string): void {
  let database: Sqlite.Database | undefined;
  let problem: string | undefined;
  try {
    // A database that was copied by hand has its latest changes in the journal beside it.
    for (const suffix of existsSync(`${backup}-wal`) ? ['', '-wal'] : ['']) {
      copyFileSync(backup + suffix, copy + suffix);
      chmodSync(copy + suffix, 0o600);
    }
    database = new Sqlite(copy);
    problem = findProblem(database);
  } catch (error) {
    problem = FILE_PROBLEMS[getErrorCode(error)] ?? describeFailure(error);
  } finally {
    database?.close();
  }
  if (problem) throw new SetupError(`Cannot restore from ${backup}: ${problem}.`);
}

/** Every open connection to a database in WAL mode holds a shared lock on it. */
function isInUse(path: string): boolean {
  let database: Sqlite.Database | undefined;
  try {
    database = new Sqlite(path, { timeout: 0, fileMustExist: true });
    database.pragma('locking_mode = exclusive');
    database.exec('begin exclusive; rollback');
    return false;
  } catch (error) {
    // Any other fault is damage, which is what a restore is for.
    return getErrorCode(error).startsWith('SQLITE_BUSY');
  } finally {
    database?.close();
  }
}

function writeTemporary(source: string, temporary: string): void {
  copyFileSync(source, temporary);
  // Under sudo the file must still go to the user that the server runs as.
  const { uid, gid } = statSync(dirname(temporary));
  if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
  const descriptor = openSync(temporary, 'r+');
  fsyncSync(descriptor);
  closeSync(descriptor);
}

/** Puts a checked copy in the place of the database, which is kept as `keptAs`. */
export function replaceDatabase(copy: string, target: string, keptAs: string): void {
  if (isInUse(target)) throw new SetupError(`${target} is in use. Stop the server first.`);
  const temporary = `${keptAs}.temporary`;
  try {
    writeTemporary(copy, temporary);
    // A journal left behind would be replayed into the restored database.
    for (const suffix of ['', '-wal', '-shm', '-journal']) {
      if (existsSync(target + suffix)) renameSync(target + suffix, keptAs + suffix);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw new SetupError(`Cannot restore to ${target}: ${describeFailure(error)}.`);
  }
}
