import type { Clock } from '../../core/clock.ts';
import type { Dataset, Fetched } from '../dataset.ts';
import { PROVIDERS } from '../providers/index.ts';
import { RETRY_AFTER_FAILURE_MS } from './ask-sources.ts';
import type { Stored } from './storage.ts';

export interface Entry<Data> {
  /** The last good data, if there is any that may still be shown. */
  fetched: Fetched<Data> | undefined;
  /** No source is asked about this key until then. */
  dueAt: number;
}

/** What a data set's ages make of a copy of its data. */
export interface Entries<Data> {
  /** The age past which data is not shown. */
  usableMs: number;
  isComplete(stored: Stored<Data>): boolean;
  fresh(stored: Stored<Data>): Entry<Data>;
  /** The last data, if it may still be shown, until it is time to ask again. */
  stale(last: Stored<Data> | undefined, retryAfterMs: number): Entry<Data>;
}

export function createEntries<Query, Data>(
  dataset: Dataset<Query, Data>,
  defaultFreshMs: number,
  clock: Clock,
): Entries<Data> {
  const { freshMs = defaultFreshMs } = dataset;
  const usableMs = Math.max(freshMs, dataset.staleUpToMs);
  const isComplete = ({ data }: Stored<Data>): boolean => dataset.isComplete?.(data) ?? true;

  function entryOf(stored: Stored<Data>, dueAt: number, stale: boolean): Entry<Data> {
    const { data, provider, fetchedAt } = stored;
    const { credit } = PROVIDERS[provider];
    return { fetched: { data, provider, credit, fetchedAt, freshUntil: dueAt, stale }, dueAt };
  }

  return {
    usableMs,
    isComplete,
    fresh(stored) {
      const lifeMs = isComplete(stored) ? freshMs : Math.min(freshMs, RETRY_AFTER_FAILURE_MS);
      return entryOf(stored, stored.fetchedAt + lifeMs, false);
    },
    stale(last, retryAfterMs) {
      const retryAt = clock.now() + retryAfterMs;
      const tooOldAt = (last?.fetchedAt ?? -Infinity) + usableMs;
      if (!last || clock.now() >= tooOldAt) return { fetched: undefined, dueAt: retryAt };
      return entryOf(last, Math.min(retryAt, tooOldAt), true);
    },
  };
}
