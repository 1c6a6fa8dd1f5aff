import type { Clock } from '../core/clock.ts';
import { WINDOW_MS, type RateLimitFactory } from '../limits/rate-limit.ts';
import { createSlidingWindow, type SlidingWindow } from '../limits/sliding-window.ts';

export interface Counters {
  rateLimit: RateLimitFactory;
  close(): void;
}

/** Rate limits in this instance's memory, swept so that idle buckets go even without traffic. */
export function createCounters(clock: Clock): Counters {
  const windows: SlidingWindow[] = [];
  const sweeper = setInterval(() => windows.forEach((window) => window.sweep()), WINDOW_MS);
  sweeper.unref();

  return {
    rateLimit(_name, limit) {
      const window = createSlidingWindow(limit, clock);
      windows.push(window);
      return window;
    },
    close: () => clearInterval(sweeper),
  };
}
