// The rate limits of the mint, which saving a widget counts against too.
import { ApiError, toApiError } from '../core/errors.ts';
import { errorReply, type Incoming, jsonReply, type Reply, withHeaders } from '../core/http.ts';
import type { Log } from '../core/log.ts';
import { type LimitCheck, rateLimitHeaders } from '../limits/headers.ts';
import type { RateLimit } from '../limits/rate-limit.ts';
import type { Caller } from './callers.ts';

type Policy = Caller['kind'] | 'address';

export interface MintLimitParts {
  signing: boolean;
  limits: Record<Policy, RateLimit>;
  log: Log;
}

/** Counts a mint for its caller, once however often it is called, or throws `rate_limited`. */
export type CountMint = (caller: Caller) => Promise<void>;

function bucketOf(caller: Caller): string {
  if (caller.kind === 'server') return 'all';
  return caller.kind === 'key' ? caller.keyId : caller.user.id;
}

function refusalReply(error: ApiError): Reply {
  if (error.code !== 'rate_limited') return errorReply(error);
  // Existing clients expect exactly this body, without a message.
  return jsonReply(429, { error: error.code }, { 'retry-after': String(error.retryAfterSeconds) });
}

/** Counts nothing. */
export async function hasMintsLeft(
  { limits }: MintLimitParts,
  request: Incoming,
  caller: Caller,
): Promise<boolean> {
  const byAddress = await limits.address.take(request.client.network, 0);
  const byCaller = await limits[caller.kind].take(bucketOf(caller), 0);
  return byAddress.remaining > 0 && byCaller.remaining > 0;
}

/** Runs `work` if signing is on and the address may mint. The reply tells of the limits it met. */
export async function withMintLimits(
  { signing, limits, log }: MintLimitParts,
  request: Incoming,
  work: (countMint: CountMint) => Promise<Reply>,
): Promise<Reply> {
  const checks: LimitCheck[] = [];

  async function spend(policy: Policy, key: string): Promise<void> {
    const verdict = await limits[policy].take(key);
    checks.push({ policy, limit: limits[policy].limit, ...verdict });
    if (verdict.allowed) return;
    throw new ApiError('rate_limited', 'Too many mints.', {
      retryAfterSeconds: verdict.resetSeconds,
    });
  }

  let counted: Promise<void> | undefined;
  let result: Reply;
  try {
    await spend('address', request.client.network);
    if (!signing) throw new ApiError('signing_disabled', 'The operator has turned signing off.');
    result = await work((caller) => (counted ??= spend(caller.kind, bucketOf(caller))));
  } catch (error) {
    result = refusalReply(toApiError(error, log));
  }
  return withHeaders(result, rateLimitHeaders(checks));
}
