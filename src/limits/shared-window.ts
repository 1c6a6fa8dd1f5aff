import type { Clock } from '../core/clock.ts';
import { WINDOW_MS, type RateLimit } from './rate-limit.ts';

/**
 * The sliding window of `sliding-window.ts` as a Redis script, which makes it atomic.
 * A bucket is a list of { last, count } tallies, one for each second that had requests.
 */
export const TAKE_SCRIPT = `
local limit, now, cost = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
local stored = redis.call('GET', KEYS[1])
local tallies, total = {}, 0
for _, tally in ipairs(stored and cmsgpack.unpack(stored) or {}) do
  if now - tally[1] < ${WINDOW_MS} then
    table.insert(tallies, tally)
    total = total + tally[2]
  end
end

local allowed = total + cost <= limit
if allowed and cost > 0 then
  local newest = tallies[#tallies]
  -- Another instance's clock may be a little ahead.
  if newest and math.floor(newest[1] / 1000) >= math.floor(now / 1000) then
    newest[1] = math.max(newest[1], now)
    newest[2] = newest[2] + cost
  else
    table.insert(tallies, { now, cost })
  end
  total = total + cost
  redis.call('SET', KEYS[1], cmsgpack.pack(tallies), 'PX', ${WINDOW_MS})
end
local oldest = tallies[1] and tallies[1][1] or now
return { allowed and 1 or 0, total, math.min(${WINDOW_MS}, oldest + ${WINDOW_MS} - now) }
`;

export type TakeResult = [allowed: 0 | 1, total: number, resetMs: number];

/** Runs `TAKE_SCRIPT`. Gives `undefined`, and quickly, while Redis is down or slow. */
export type SharedTake = (
  key: string,
  limit: number,
  now: number,
  cost: number,
) => Promise<TakeResult | undefined>;

/** A limit that all instances count together. While Redis is down, each falls back on `local`. */
export function createSharedWindow(
  name: string,
  local: RateLimit,
  sharedTake: SharedTake,
  clock: Clock,
): RateLimit {
  const { limit } = local;
  if (limit === Infinity) return local;
  return {
    limit,
    async take(key, cost = 1) {
      const result = await sharedTake(`${name}:${key}`, limit, clock.now(), Math.min(cost, limit));
      if (!result) return local.take(key, cost);
      const [allowed, total, resetMs] = result;
      // Counted here too, so that a Redis outage does not reset the limit.
      if (allowed) await local.take(key, cost);
      return {
        allowed: allowed === 1,
        remaining: Math.max(0, limit - total),
        resetSeconds: Math.ceil(resetMs / 1000),
      };
    },
  };
}
