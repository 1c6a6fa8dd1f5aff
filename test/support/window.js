import * as fc from 'fast-check';
import { expect } from 'vitest';

/** Milliseconds between requests: bursts, trickles and gaps near the window's length. */
export const traffic = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: fc.nat(1_200) },
    { weight: 3, arbitrary: fc.nat(15_000) },
    { weight: 1, arbitrary: fc.integer({ min: 58_000, max: 62_000 }) },
  ),
  { minLength: 20, maxLength: 80 },
);

/** Plays traffic, and holds each verdict against a plain list of the requests let through. */
export async function expectExactWindow(window, clock, gaps, key = 'key') {
  const passed = [];
  const passedWithin = (span) => passed.filter((time) => clock.now() - time < span).length;
  for (const gap of gaps) {
    clock.set(clock.now() + gap);
    if ((await window.take(key)).allowed) {
      passed.push(clock.now());
      expect(passedWithin(60_000)).toBeLessThanOrEqual(window.limit);
    } else {
      expect(passedWithin(61_000)).toBeGreaterThanOrEqual(window.limit);
    }
  }
}
