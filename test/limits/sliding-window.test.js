import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSlidingWindow, KEYS_PER_GENERATION } from '../../src/limits/sliding-window.ts';
import { createTestClock } from '../support/clock.js';
import { expectExactWindow, traffic } from '../support/window.js';

test('no 60 s span lets more than the limit through, and no refusal is over a second late', () => {
  const holds = fc.asyncProperty(fc.integer({ min: 1, max: 12 }), traffic, (limit, gaps) => {
    const clock = createTestClock();
    return expectExactWindow(createSlidingWindow(limit, clock), clock, gaps);
  });
  return fc.assert(holds, { seed: 4677, numRuns: 300 });
});

test('waiting as long as a refusal says is enough, and a second less is not', () => {
  const clock = createTestClock();
  const window = createSlidingWindow(1, clock);
  window.take('a');
  clock.advance(12.3);
  const { resetSeconds } = window.take('a');
  clock.advance(resetSeconds - 1);
  expect(window.take('a').allowed).toBe(false);
  clock.advance(1);
  expect(window.take('a').allowed).toBe(true);
});

test('a clock that is set back locks nobody out', () => {
  const clock = createTestClock();
  const window = createSlidingWindow(1, clock);
  window.take('a');
  clock.advance(-3600);
  expect(window.take('a')).toMatchObject({ allowed: false, resetSeconds: 60 });
  clock.advance(60);
  expect(window.take('a').allowed).toBe(true);
});

test('idle buckets go away without traffic', () => {
  const clock = createTestClock();
  const window = createSlidingWindow(5, clock);
  for (const key of 'abc') window.take(key);
  clock.advance(59);
  window.sweep();
  expect(window.size()).toBe(3);
  clock.advance(1);
  window.sweep();
  expect(window.size()).toBe(0);
});

test('a flood of keys is bounded, and frees no key that keeps asking', () => {
  const window = createSlidingWindow(1, createTestClock());
  let allowed = 0;
  for (let index = 0; index < 4 * KEYS_PER_GENERATION; index += 1) {
    window.take(String(index));
    if (index % 50_000 === 0 && window.take('persistent').allowed) allowed += 1;
  }
  expect(allowed).toBe(1);
  expect(window.size()).toBeLessThanOrEqual(2 * KEYS_PER_GENERATION);
});
