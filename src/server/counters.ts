import type { Clock } from '../core/clock.ts';
import { WINDOW_MS, type RateLimitFactory } from '../limits/rate-limit.ts';
import { createSharedWindow, type SharedTake } from '../limits/shared-window.ts';
import { createSlidingWindow, type SlidingWindow } from '../limits/sliding-window.ts';

export interface Counters {
  rateLimit: RateLimitFactory;
  close(): void;
}

/** Rate limits, shared if there is a Redis. A sweep drops idle buckets even without traffic. */
export function createCounters(clock: Clock, sharedTake?: SharedTake): Counters {
  const windows: SlidingWindow[] = [];
  const sweeper = setInterval(() => windows.forEach((window) => window.sweep()), WINDOW_MS);
  sweeper.unref();

  return {
    rateLimit(name, limit) {
      const window = createSlidingWindow(limit, clock);
      windows.push(window);
      return sharedTake ? createSharedWindow(name, window, sharedTake, clock) : window;
    },
    close: () => clearInterval(sweeper),
  };
}
