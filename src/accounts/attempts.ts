import { ApiError } from '../core/errors.ts';
import type { Client } from '../core/http.ts';
import type { RateLimit, RateLimitFactory } from '../limits/rate-limit.ts';
import type { Context } from './context.ts';
import { isKnownNetwork } from './known-networks.ts';
import { digestOf } from './secrets.ts';
import { emailKey } from './users.ts';

/** How many unknown networks it takes, each at its own limit, to use up an account's attempts. */
const NETWORKS_TO_EXHAUST_ACCOUNT = 3;

/** Attempts in a minute. */
export interface AttemptLimits {
  /** From one client, at whatever account. */
  address: number;
  /** From one client, at one account. */
  account: number;
}

/** Bounds guessing. Each call throws `rate_limited` past a limit. */
export interface Attempts {
  /** A try that names no account: a link, or a step through a provider. */
  countClient(client: Client): Promise<void>;
  /** An address without an account is counted alike, so that the limits give nothing away. */
  countSignIn(client: Client, email: string): Promise<void>;
  /** A signed-in user's password, counted apart from sign-ins, which any stranger can try. */
  countPasswordCheck(client: Client, userId: string): Promise<void>;
}

async function spend(limit: RateLimit, key: string): Promise<void> {
  const { allowed, resetSeconds } = await limit.take(key);
  if (allowed) return;
  throw new ApiError('rate_limited', `Too many attempts. Try again in ${resetSeconds} s.`, {
    retryAfterSeconds: resetSeconds,
  });
}

export function createAttempts(
  context: Context,
  rateLimit: RateLimitFactory,
  limits: AttemptLimits,
): Attempts {
  const perClient = rateLimit('sign-in-ip', limits.address);
  const perAccount = rateLimit('sign-in-account', limits.account);
  const unknownNetworks = rateLimit(
    'sign-in-unknown',
    limits.account * NETWORKS_TO_EXHAUST_ACCOUNT,
  );

  const countClient = (client: Client): Promise<void> => spend(perClient, client.network);

  return {
    countClient,

    async countSignIn(client, email) {
      const account = digestOf(emailKey(email));
      await countClient(client);
      await spend(perAccount, `${account} ${client.network}`);
      // Strangers share one allowance, so that using it up cannot keep the owner out.
      if (!(await isKnownNetwork(context, email, client))) await spend(unknownNetworks, account);
    },

    async countPasswordCheck(client, userId) {
      await countClient(client);
      await spend(perAccount, userId);
    },
  };
}
