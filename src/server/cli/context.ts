import type { Context } from '../../accounts/context.ts';
import { systemClock } from '../../core/clock.ts';
import { SetupError } from '../../core/errors.ts';
import { createLogger } from '../logger.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings, type Settings } from '../settings/index.ts';
import { requireDatabase, withStore } from './store.ts';

export function accountSettings(): Settings {
  const settings = readSettings(loadEnvironment());
  if (settings.accounts.enabled) return settings;
  throw new SetupError('Accounts are off. Set WEATHERGLASS_ACCOUNTS to on to use them.');
}

export function withContext(
  settings: Settings,
  work: (context: Context) => Promise<void>,
): Promise<void> {
  const log = createLogger('error', process.stderr);
  return withStore(settings, (store) => work({ store, clock: systemClock, log }));
}

/** For a command that would find nothing in a new database, and so must not make one. */
export function withExistingAccounts(
  work: (context: Context, settings: Settings) => Promise<void>,
): Promise<void> {
  const settings = accountSettings();
  requireDatabase(settings);
  return withContext(settings, (context) => work(context, settings));
}
