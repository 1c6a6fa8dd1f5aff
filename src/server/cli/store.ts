import { SetupError } from '../../core/errors.ts';
import { fillStore, readContents } from '../../store/copy.ts';
import type { Store } from '../../store/index.ts';
import {
  databaseFile,
  describeOutage,
  hasDatabase,
  loadStore,
  type StoreTimeouts,
} from '../accounts/store.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings, type Settings } from '../settings/index.ts';

const TIMEOUTS: StoreTimeouts = { lockMs: 5_000, answerMs: 15_000 };

const WRONG_FOLDER =
  'If the server has another, run this where the server runs, or set WEATHERGLASS_DATA_DIR.';

/** A command run in the wrong folder should say so, not start an empty database there. */
export function requireDatabase(settings: Settings): void {
  if (hasDatabase(settings)) return;
  throw new SetupError(`There is no database at ${databaseFile(settings)}. ${WRONG_FOLDER}`);
}

export async function withStore<Result>(
  settings: Settings,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const isNew = !hasDatabase(settings);
  const store = await loadStore(settings, TIMEOUTS);
  try {
    await store.open();
    if (isNew) console.error(`Made a new database at ${databaseFile(settings)}. ${WRONG_FOLDER}`);
    return await work(store);
  } catch (error) {
    throw new SetupError(describeOutage(store, error));
  } finally {
    await store.close();
  }
}

/** Copies the SQLite store of the data folder into the settings' PostgreSQL, and prints the counts. */
export async function copyToPostgres(settings: Settings): Promise<void> {
  const onSqlite = { ...settings, accounts: { ...settings.accounts, databaseUrl: undefined } };
  requireDatabase(onSqlite);

  const contents = await withStore(onSqlite, readContents);
  const inTheWay = await withStore(settings, (target) => fillStore(target, contents));
  if (inTheWay) {
    throw new SetupError(`The PostgreSQL database has ${inTheWay} already, so nothing was copied.`);
  }
  for (const [table, rows] of contents) console.log(`${table}: ${rows.length}`);
}

export async function migrateStore(): Promise<void> {
  const settings = readSettings(loadEnvironment());
  if (!settings.accounts.databaseUrl) {
    throw new SetupError('Set WEATHERGLASS_DATABASE_URL to the PostgreSQL database to move to.');
  }
  await copyToPostgres(settings);
  console.log(`Copied. ${databaseFile(settings)} is still there, and no longer used.`);
}
