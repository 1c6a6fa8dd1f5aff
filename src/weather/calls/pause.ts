import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/time.ts';

/** Open-Meteo resets a quota up to a minute late, and its clock may differ from ours. */
const LATE_RESET_MS = 5 * MINUTE_MS;

function nextReset(period: number, now: number): number {
  const sinceReset = now % period;
  return sinceReset < LATE_RESET_MS ? now + MINUTE_MS : now - sinceReset + period;
}

/**
 * When a host that has answered 429 may be called again. Open-Meteo sends no `Retry-After`, but
 * names the quota, and its quotas reset on the clock.
 */
export function endOfPause(headers: Headers, reason: string, now: number): number {
  const retryAfter = headers.get('retry-after') ?? '';
  const asked = /^\d+$/.test(retryAfter) ? now + Number(retryAfter) * 1000 : Date.parse(retryAfter);
  if (asked > now) return Math.min(asked, now + DAY_MS);

  if (reason.startsWith('Daily')) return nextReset(DAY_MS, now);
  if (reason.startsWith('Hourly')) return nextReset(HOUR_MS, now);
  return now + MINUTE_MS;
}
