// When the element asks for its next URL.
import type { Countdown } from './countdown.ts';

export const ATTEMPT_MS = 20_000;
export const MAX_BACK_OFF_SECONDS = 60;
/** Half the client's margin, so that the backend is ready to give a new URL. */
export const LEAD_DIVISOR = 10;
export const MAX_LEAD_SECONDS = 30;
/** Longer than the fade, so that the old picture stays until the new one covers it. */
export const OVERLAP_MS = 400;
/** A timer stops while the machine sleeps, so a long wait is made of short ones. */
const MAX_TIMER_SECONDS = 5;

/** Waits until the time is up and the tab is in view, or until `stop`. */
export async function waitUntilDue(secondsLeft: Countdown, stop: AbortSignal): Promise<void> {
  while (!stop.aborted && (document.hidden || secondsLeft() > 0)) {
    let wake!: (value: unknown) => void;
    await new Promise((resolve) => {
      stop.onabort = wake = resolve;
      document.addEventListener('visibilitychange', wake);
      if (!document.hidden) setTimeout(wake, Math.min(MAX_TIMER_SECONDS, secondsLeft()) * 1000);
    });
    document.removeEventListener('visibilitychange', wake);
  }
}
