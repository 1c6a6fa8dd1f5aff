import type { Clock } from '../../core/clock.ts';

const NEW_ENTRIES_PER_SECOND = 200;

/**
 * Says whether a cache may take one more entry now. In a flood of things that are seen once,
 * keeping each would push out what is popular, and cost more in garbage than making it again.
 */
export function createCacheAdmission(clock: Clock): () => boolean {
  let second = 0;
  let taken = 0;
  return () => {
    const now = Math.floor(clock.now() / 1000);
    if (now !== second) {
      second = now;
      taken = 0;
    }
    taken += 1;
    return taken <= NEW_ENTRIES_PER_SECOND;
  };
}
