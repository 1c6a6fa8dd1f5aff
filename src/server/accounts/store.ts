import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isApiError } from '../../core/errors.ts';
import { describeFailure } from '../../store/engine.ts';
import type { Store } from '../../store/index.ts';
import { ensureDataFolder } from '../data-folder.ts';
import type { Settings } from '../settings/index.ts';

export interface StoreTimeouts {
  /** For another writer to finish. */
  lockMs: number;
  /** For PostgreSQL to connect or answer. */
  answerMs: number;
}

export function databaseFile({ dataDir }: Settings): string {
  return join(dataDir, 'weatherglass.db');
}

export function hasDatabase(settings: Settings): boolean {
  return settings.accounts.databaseUrl !== undefined || existsSync(databaseFile(settings));
}

/** The store that the settings name, not yet connected. Only its own driver is loaded. */
export async function loadStore(settings: Settings, timeouts: StoreTimeouts): Promise<Store> {
  const { databaseUrl } = settings.accounts;
  if (!databaseUrl) ensureDataFolder(settings.dataDir);
  const { createStore } = await import('../../store/index.ts');
  const engine = databaseUrl
    ? (await import('../../store/postgres.ts')).postgresEngine(databaseUrl, timeouts.answerMs)
    : (await import('../../store/sqlite.ts')).sqliteEngine(databaseFile(settings));
  return createStore(engine, timeouts.lockMs);
}

/** The operator's line for a `store_unavailable`. Any other error is thrown on. */
export function describeOutage(store: Store, error: unknown): string {
  if (!isApiError(error) || error.code !== 'store_unavailable') throw error;
  return `${store.label} is unavailable: ${describeFailure(error.cause)}.`;
}
