import { hash, timingSafeEqual } from 'node:crypto';
import type { AccountCaller, MintAccounts } from '../accounts/caller.ts';
import { ApiError } from '../core/errors.ts';
import type { Incoming } from '../core/http.ts';

export type Caller = AccountCaller | { kind: 'server' };

/** Tells who sent a request, or throws `unauthorized`. */
export type Identify = (request: Incoming) => Promise<Caller>;

const BEARER = /^\s*bearer\s+(\S.*)$/i;

export function presentedKey({ headers }: Incoming): string | undefined {
  const key = BEARER.exec(headers.authorization ?? '')?.[1] ?? headers['x-api-key'];
  return key?.trim() || undefined;
}

export function requirePermission(caller: Caller, scope: string): void {
  if (caller.kind === 'session' && !caller.termsAccepted) {
    throw new ApiError('terms_not_accepted', 'Accept the terms at /terms first.');
  }
  if (caller.kind === 'key' && !caller.scopes.includes(scope)) {
    throw new ApiError('forbidden', `This key lacks the scope ${scope}.`);
  }
}

/** For the log: ids, and never the key itself. */
export function nameCaller(caller: Caller): {
  caller: Caller['kind'];
  user?: string;
  key?: string;
} {
  if (caller.kind === 'server') return { caller: caller.kind };
  return {
    caller: caller.kind,
    user: caller.user.id,
    key: caller.kind === 'key' ? caller.keyId : undefined,
  };
}

/** Compares in constant time. Digests make the lengths equal. */
export function secretMatcher(secret: string): (presented: string) => boolean {
  const digest = hash('sha256', secret, 'buffer');
  return (presented) => timingSafeEqual(digest, hash('sha256', presented, 'buffer'));
}

export function createIdentify(serverKey: string, accounts: MintAccounts | undefined): Identify {
  const isServerKey = secretMatcher(serverKey);

  async function byKey(key: string, request: Incoming): Promise<Caller> {
    if (isServerKey(key)) return { kind: 'server' };
    const caller = await accounts?.keyCaller(key, request);
    if (caller) return caller;
    throw new ApiError('unauthorized', 'That key is unknown, revoked or expired.');
  }

  async function bySession(request: Incoming): Promise<Caller> {
    const caller = await accounts?.sessionCaller(request);
    if (caller) return caller;
    throw new ApiError(
      'unauthorized',
      'Send a key as "Authorization: Bearer …" or "X-API-Key: …", never in the URL.',
    );
  }

  return (request) => {
    const key = presentedKey(request);
    return key === undefined ? bySession(request) : byKey(key, request);
  };
}
