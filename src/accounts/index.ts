import { unwrapCause } from '../core/errors.ts';
import type { LimitSettings, RateLimitFactory } from '../limits/rate-limit.ts';
import { createAttempts, type AttemptLimits } from './attempts.ts';
import type { MintAccounts } from './caller.ts';
import { createConfigs, type Configs } from './configs.ts';
import type { Context } from './context.ts';
import { createAuth, type Auth } from './auth.ts';
import { createInvitations, type Invitations } from './invitations.ts';
import { createKeys, type Keys } from './keys.ts';
import { createLinks, type Links } from './links.ts';
import { createOAuth, type OAuth, type OAuthSettings } from './oauth/index.ts';
import { createPasswords } from './passwords.ts';
import { createSecondFactors, type SecondFactors } from './second-factor/index.ts';
import { createSessions, type Sessions } from './sessions.ts';
import type { Site } from './site.ts';
import { sweepStore } from './sweep.ts';
import { createUsageBuffer } from './usage-buffer.ts';
import { createTerms, type Terms, type TermsSettings } from './terms.ts';
import { HOUR_MS } from './time.ts';
import { createUsage, type Usage } from './usage.ts';
import { createUsers, type Users } from './users.ts';

export interface AccountRules {
  terms: TermsSettings;
  oauth: OAuthSettings;
  attempts: AttemptLimits;
  /** Keys that an account may make in an hour. */
  newKeysPerHour: number;
}

export interface AccountsOptions extends Context {
  site: Site;
  rules: AccountRules;
  quotas: Pick<LimitSettings, 'keys' | 'embedConfigs'>;
  rateLimit: RateLimitFactory;
}

export interface Accounts extends MintAccounts {
  users: Users;
  sessions: Sessions;
  links: Links;
  invitations: Invitations;
  auth: Auth;
  secondFactors: SecondFactors;
  oauth: OAuth;
  terms: Terms;
  keys: Keys;
  configs: Configs;
  usage: Usage;
  /** Deletes what has run out, as happens every hour. */
  sweep(): Promise<void>;
  /** Stores the usage still in memory. The store stays open. */
  close(): Promise<void>;
}

export function createAccounts(options: AccountsOptions): Accounts {
  const { site, rules, quotas, rateLimit, ...context } = options;
  const { log } = context;

  const usageBuffer = createUsageBuffer(context);
  const passwords = createPasswords();
  const users = createUsers(context);
  const terms = createTerms(context, rules.terms);
  const sessions = createSessions(context, terms.version);
  const links = createLinks(context, passwords, site.baseUrl);
  const keys = createKeys(context, usageBuffer, {
    active: quotas.keys,
    perHour: rules.newKeysPerHour,
  });
  const configs = createConfigs(context, usageBuffer, quotas.embedConfigs);
  const attempts = createAttempts(context, rateLimit, rules.attempts);
  const auth = createAuth({ site, context, users, sessions, links, passwords, attempts });

  async function sweep(): Promise<void> {
    await usageBuffer.flush();
    await sessions.sweep();
    await sweepStore(context);
  }

  const sweeper = setInterval(() => {
    sweep().catch((error: unknown) =>
      log.warn({ err: unwrapCause(error) }, 'cannot tidy the store'),
    );
  }, HOUR_MS).unref();

  return {
    users,
    sessions,
    links,
    invitations: createInvitations(context),
    auth,
    secondFactors: createSecondFactors(context),
    oauth: createOAuth(context, auth, site, rules.oauth),
    terms,
    keys,
    configs,
    usage: createUsage(context, usageBuffer),
    keyCaller: (key, request) => keys.holder(key, request.client),
    sessionCaller: auth.session,
    recordMint: configs.recordMint,
    sweep,
    close() {
      clearInterval(sweeper);
      return usageBuffer.close();
    },
  };
}
