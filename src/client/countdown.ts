/** Gives the seconds that are left, which go below zero. */
export type Countdown = () => number;

/**
 * Only elapsed time is used, so no two machines' clocks need agree. It is the greater of two
 * readings: the wall clock can be set back, and the steady one stops while a machine sleeps.
 */
export function countdown(seconds: number): Countdown {
  const wall = Date.now();
  const steady = performance.now();
  return () => seconds - Math.max(Date.now() - wall, performance.now() - steady) / 1000;
}
