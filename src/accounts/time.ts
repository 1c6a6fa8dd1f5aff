import { isoSeconds } from '../core/clock.ts';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** `YYYY-MM-DD`, in UTC. */
export function dayOf(milliseconds: number): string {
  return isoSeconds(milliseconds).slice(0, 10);
}

export function isoOrNull(milliseconds: number | null): string | null {
  return milliseconds === null ? null : isoSeconds(milliseconds);
}
