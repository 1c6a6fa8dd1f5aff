import type { Clock } from '../core/clock.ts';
import { WINDOW_MS, WINDOW_SECONDS, type RateLimit, type Verdict } from './rate-limit.ts';

/** The requests of one second. They all leave the window when the last of them does. */
interface Tally {
  last: number;
  count: number;
}

/** At most 61 tallies, whatever the limit. */
interface Bucket {
  total: number;
  tallies: Tally[];
}

/** Most keys come once, so a lone request is kept as just its time. */
type Entry = Bucket | number;

/** Bounds memory in a flood: a key is dropped early only after this many other keys have come. */
export const KEYS_PER_GENERATION = 100_000;

export interface SlidingWindow extends RateLimit {
  take(key: string, cost?: number): Verdict;
  /** Drops idle buckets, as every `take` does too. */
  sweep(): void;
  size(): number;
}

function toBucket(entry: Entry | undefined): Bucket {
  if (typeof entry === 'number') return { total: 1, tallies: [{ last: entry, count: 1 }] };
  return entry ?? { total: 0, tallies: [] };
}

function expire(bucket: Bucket, now: number): void {
  let oldest = bucket.tallies[0];
  while (oldest && now - oldest.last >= WINDOW_MS) {
    bucket.total -= oldest.count;
    bucket.tallies.shift();
    oldest = bucket.tallies[0];
  }
}

function record(bucket: Bucket, now: number, count: number): void {
  const newest = bucket.tallies.at(-1);
  if (newest && Math.floor(newest.last / 1000) === Math.floor(now / 1000)) {
    newest.last = now;
    newest.count += count;
  } else {
    bucket.tallies.push({ last: now, count });
  }
  bucket.total += count;
}

/** Time since the first reading that never runs backwards, even when the clock is set back. */
function createMonotonicTimer(clock: Clock): () => number {
  let lastReading = clock.now();
  let elapsed = 0;
  return () => {
    const reading = clock.now();
    elapsed += Math.max(0, reading - lastReading);
    lastReading = reading;
    return elapsed;
  };
}

/** Counts in memory. A bucket in use moves to the current generation; the one before is dropped. */
export function createSlidingWindow(limit: number, clock: Clock): SlidingWindow {
  const time = createMonotonicTimer(clock);
  let current = new Map<string, Entry>();
  let previous = new Map<string, Entry>();
  let generationStart = 0;
  let lastTake = 0;

  function rotateGenerations(now: number): void {
    if (now - generationStart < WINDOW_MS && current.size < KEYS_PER_GENERATION) return;
    previous = now - lastTake >= WINDOW_MS ? new Map<string, Entry>() : current;
    current = new Map();
    generationStart = now;
  }

  function take(key: string, cost = 1): Verdict {
    if (limit === Infinity) return { allowed: true, remaining: Infinity, resetSeconds: 0 };
    const now = time();
    rotateGenerations(now);
    lastTake = now;

    const recent = current.get(key);
    const stored = recent ?? previous.get(key);
    if (stored === undefined && cost === 1) {
      current.set(key, now);
      return { allowed: true, remaining: limit - 1, resetSeconds: WINDOW_SECONDS };
    }

    const bucket = toBucket(stored);
    if (bucket !== recent) current.set(key, bucket);
    expire(bucket, now);
    const count = Math.min(cost, limit);
    const allowed = bucket.total + count <= limit;
    if (allowed && count > 0) record(bucket, now, count);

    const oldest = bucket.tallies[0]?.last ?? now;
    const resetSeconds = Math.ceil((oldest + WINDOW_MS - now) / 1000);
    return { allowed, remaining: limit - bucket.total, resetSeconds };
  }

  return {
    limit,
    take,
    sweep: () => rotateGenerations(time()),
    size: () => current.size + previous.size,
  };
}
