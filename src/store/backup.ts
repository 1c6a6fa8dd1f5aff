import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { SetupError } from '../core/errors.ts';
import { getErrorCode, describeFailure } from './engine.ts';

function copyInto(source: string, draft: string): void {
  const descriptor = openSync(draft, 'wx', 0o600);
  let database: Sqlite.Database | undefined;
  try {
    database = new Sqlite(source, { fileMustExist: true });
    database.prepare('vacuum into ?').run(draft);
    fsyncSync(descriptor);
  } finally {
    database?.close();
    closeSync(descriptor);
  }
}

/** Copies a SQLite database as it stands at one instant, in use or not, without migrating it. */
export function backUp(source: string, target: string): void {
  if (existsSync(target)) throw new SetupError(`${target} exists already. Choose another name.`);
  const draft = `${target}.${randomBytes(4).toString('hex')}`;
  try {
    copyInto(source, draft);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    const reason =
      getErrorCode(error) === 'ENOENT' ? 'its folder does not exist' : describeFailure(error);
    throw new SetupError(`Cannot back up to ${target}: ${reason}.`);
  }
}
