import { ApiError } from '../core/errors.ts';
import type { Database, Tables } from '../store/tables.ts';
import { HOUR_MS, MINUTE_MS } from './time.ts';

const MOST_ENDED_KEYS = 50;

export type KeyRow = Tables['api_keys'];

export function isActive(key: Pick<KeyRow, 'revoked_at' | 'expires_at'>, now: number): boolean {
  return key.revoked_at === null && (key.expires_at ?? Infinity) > now;
}

function isFromLastHour(key: KeyRow, now: number): boolean {
  return key.created_at > now - HOUR_MS;
}

function endOf(key: KeyRow): number {
  return Math.min(key.revoked_at ?? Infinity, key.expires_at ?? Infinity);
}

/** Each key has a mint allowance of its own, so making them without end would lift that limit. */
export function requireUnderHourlyLimit(keys: KeyRow[], limit: number, now: number): void {
  const recent = keys.filter((key) => isFromLastHour(key, now));
  if (recent.length < limit) return;
  const newestFirst = recent.map((key) => key.created_at).sort((a, b) => b - a);
  const waitMs = (newestFirst[limit - 1] ?? now) + HOUR_MS - now;
  throw new ApiError(
    'rate_limited',
    `An account can make ${limit} keys an hour at most. ` +
      `Try again in ${Math.ceil(waitMs / MINUTE_MS)} min.`,
    { retryAfterSeconds: Math.ceil(waitMs / 1000) },
  );
}

/** Deletes all of an account's ended keys but the newest. */
export async function pruneEndedKeys(
  trx: Database,
  keys: KeyRow[],
  hourlyLimit: number,
  now: number,
): Promise<void> {
  // The hourly limit is counted from these rows, so the last hour's must stay.
  const isCounted = (key: KeyRow): boolean => hourlyLimit !== Infinity && isFromLastHour(key, now);
  const ended = keys.filter((key) => !isActive(key, now));
  const deletable = ended.filter((key) => !isCounted(key));
  const oldestFirst = deletable.sort((a, b) => endOf(a) - endOf(b) || a.created_at - b.created_at);
  const surplus = oldestFirst.slice(0, Math.max(0, ended.length - MOST_ENDED_KEYS));
  for (const { id } of surplus) await trx.deleteFrom('api_keys').where('id', '=', id).execute();
}
