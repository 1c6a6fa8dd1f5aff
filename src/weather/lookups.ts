import type { z } from 'zod';
import { LONGEST_WAIT_MS } from './cache/wait.ts';

/** A cache that all instances share. It never rejects, and answers within 150 ms. */
export interface SharedCache {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, ttlSeconds: number): Promise<void>;
}

/** What another instance stored. Anything that does not fit the schema counts as absent. */
export async function readShared<Value>(
  shared: SharedCache | undefined,
  key: string,
  schema: z.ZodType<Value>,
): Promise<Value | undefined> {
  const text = await shared?.get(key);
  try {
    return text === undefined ? undefined : schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

export interface Lookups<Result> {
  /** Runs `lookUp` against the deadline, or joins the run that is under way for `key`. */
  join(key: string, lookUp: (signal: AbortSignal) => Promise<Result>): Promise<Result>;
  abortAll(): void;
}

export function createLookups<Result>(): Lookups<Result> {
  const running = new Map<string, { result: Promise<Result>; controller: AbortController }>();

  return {
    join(key, lookUp) {
      const underWay = running.get(key);
      if (underWay) return underWay.result;

      const controller = new AbortController();
      const timer = setTimeout(() => controller.abort(), LONGEST_WAIT_MS);
      const result = lookUp(controller.signal).finally(() => {
        clearTimeout(timer);
        running.delete(key);
      });
      running.set(key, { result, controller });
      return result;
    },
    abortAll() {
      for (const { controller } of running.values()) controller.abort();
    },
  };
}
