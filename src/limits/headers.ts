import type { ReplyHeaders } from '../core/http.ts';
import { WINDOW_SECONDS, type Verdict } from './rate-limit.ts';

export interface LimitCheck extends Verdict {
  policy: string;
  limit: number;
}

/** The IETF headers for the limits that a request met. `RateLimit` tells of the tightest. */
export function rateLimitHeaders(checks: readonly LimitCheck[]): ReplyHeaders {
  const inForce = checks
    .filter((check) => check.limit !== Infinity)
    .sort((a, b) => a.remaining - b.remaining || b.resetSeconds - a.resetSeconds);
  const [tightest] = inForce;
  if (!tightest) return {};
  const policies = inForce.map(({ policy, limit }) => `"${policy}";q=${limit};w=${WINDOW_SECONDS}`);
  return {
    'ratelimit-policy': policies.join(', '),
    ratelimit: `"${tightest.policy}";r=${tightest.remaining};t=${tightest.resetSeconds}`,
  };
}
