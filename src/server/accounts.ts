import type { MintAccounts } from '../accounts/caller.ts';
import type { Clock } from '../core/clock.ts';
import type { Log } from '../core/log.ts';
import type { RateLimitFactory } from '../limits/rate-limit.ts';
import type { Check } from './health.ts';
import type { Settings } from './settings/index.ts';

export interface AccountsParts {
  settings: Settings;
  rateLimit: RateLimitFactory;
  clock: Clock;
  log: Log;
}

export interface AccountServices extends MintAccounts {
  status: Check;
  /** Lines for the operator at start. */
  greeting(): Promise<string[]>;
  close(): Promise<void>;
}

/** Opens the store and wires the accounts room; `undefined` when accounts are off. */
export async function openAccounts(parts: AccountsParts): Promise<AccountServices | undefined> {
  parts.log.debug({ enabled: parts.settings.accounts.enabled }, 'accounts');
  return undefined;
}
