import { HOUR_MS } from '../../core/time.ts';

const HOURS_AHEAD = 240;
export const STALE_HOURS = 6;

/** Enough that stale data still reaches as far, with a stamp to end the last step. */
const HOURS_ASKED = HOURS_AHEAD + STALE_HOURS + 3;
export const DAYS_ASKED = Math.ceil(HOURS_ASKED / 24);

/** One past hour is asked for too: where clocks are off by half an hour, it may be the present one. */
export const HOURS_PARAMS = { timezone: 'auto', past_hours: 1, forecast_hours: HOURS_ASKED };

/** Whether a step has yet to end, and begins within 240 hours. */
export function isComing(
  { time, hours = 1 }: { time: number; hours?: number },
  now: number,
): boolean {
  return time + hours * HOUR_MS > now && time <= now + HOURS_AHEAD * HOUR_MS;
}
