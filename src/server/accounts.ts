import type { Accounts } from '../accounts/index.ts';
import type { Clock } from '../core/clock.ts';
import type { Log } from '../core/log.ts';
import type { RateLimitFactory } from '../limits/rate-limit.ts';
import type { Store } from '../store/index.ts';
import { describeOutage, loadStore, type StoreTimeouts } from './accounts/store.ts';
import type { Check } from './health.ts';
import { hasPath, type Settings } from './settings/index.ts';

/** Short, so that a request is soon told of a store in trouble. */
const TIMEOUTS: StoreTimeouts = { lockMs: 1_000, answerMs: 2_000 };

export interface AccountsDependencies {
  settings: Settings;
  rateLimit: RateLimitFactory;
  clock: Clock;
  log: Log;
}

export interface AccountServices extends Accounts {
  store: Store;
  status: Check;
  /** Lines for the operator at start. */
  greeting(): Promise<string[]>;
}

/**
 * Opens the store and wires the accounts module; `undefined` when accounts are off. Renders need no
 * store, so one that is down or damaged does not stop the start. One from a newer release does.
 */
export async function openAccounts(
  dependencies: AccountsDependencies,
): Promise<AccountServices | undefined> {
  const { settings, rateLimit, clock, log } = dependencies;
  if (!settings.accounts.enabled) return undefined;

  const store = await loadStore(settings, TIMEOUTS);
  const explain = (error: unknown): string =>
    `${describeOutage(store, error)} Renders go on; accounts answer 503 until it is back.`;
  const outage = await store.open().catch(explain);
  if (outage) log.error({}, outage);

  const { createAccounts } = await import('../accounts/index.ts');
  const accounts = createAccounts({
    store,
    clock,
    log,
    rateLimit,
    site: settings,
    rules: settings.accounts,
    quotas: settings.limits,
  });

  async function inviteFirstUser(): Promise<string[]> {
    const link = await accounts.links.issueFirst();
    if (!link) return [];
    if (hasPath(settings.baseUrl)) {
      return ['Make the first account:', '  weatherglass user add EMAIL --password-stdin'];
    }
    return ['Make the first account (the link works once, for an hour):', `  ${link}`];
  }

  return {
    ...accounts,
    store,
    status: store.status,
    greeting: async () =>
      outage ? [outage] : inviteFirstUser().catch((error: unknown) => [explain(error)]),
    async close() {
      await accounts.close();
      await store.close();
    },
  };
}
