import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { SetupError } from '../../core/errors.ts';
import { backUp } from '../../store/backup.ts';
import { fillStore, readContents } from '../../store/copy.ts';
import type { Store } from '../../store/index.ts';
import { databaseFile, describeOutage, loadStore, type StoreTimeouts } from '../accounts/store.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings, type Settings } from '../settings/index.ts';

const TIMEOUTS: StoreTimeouts = { lockMs: 5_000, answerMs: 15_000 };

/** A command run in the wrong folder should say so, not start an empty database there. */
export function requireDatabase(settings: Settings): void {
  const file = databaseFile(settings);
  if (settings.accounts.databaseUrl || existsSync(file)) return;
  throw new SetupError(
    `There is no database at ${file}. Run this where the server runs, or set WEATHERGLASS_DATA_DIR.`,
  );
}

export async function withStore<Result>(
  settings: Settings,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = await loadStore(settings, TIMEOUTS);
  try {
    await store.open();
    return await work(store);
  } catch (error) {
    throw new SetupError(describeOutage(store, error));
  } finally {
    await store.close();
  }
}

export function backup(file: string): void {
  const settings = readSettings(loadEnvironment());
  if (settings.accounts.databaseUrl) {
    throw new SetupError('The store is in PostgreSQL. Back it up with pg_dump.');
  }
  requireDatabase(settings);
  backUp(databaseFile(settings), resolve(file));
  console.log(`Backed up to ${file}.`);
}

export async function migrateStore(): Promise<void> {
  const settings = readSettings(loadEnvironment());
  if (!settings.accounts.databaseUrl) {
    throw new SetupError('Set WEATHERGLASS_DATABASE_URL to the PostgreSQL database to move to.');
  }
  const onSqlite = { ...settings, accounts: { ...settings.accounts, databaseUrl: undefined } };
  requireDatabase(onSqlite);

  const contents = await withStore(onSqlite, readContents);
  if (!(await withStore(settings, (target) => fillStore(target, contents)))) {
    throw new SetupError('The PostgreSQL database has accounts already, so nothing was copied.');
  }
  for (const [table, rows] of contents) console.log(`${table}: ${rows.length}`);
  console.log(`Copied. ${databaseFile(settings)} is still there, and no longer used.`);
}
