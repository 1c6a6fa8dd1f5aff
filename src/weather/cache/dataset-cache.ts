import { LRUCache } from 'lru-cache';
import { MINUTE_MS } from '../../core/time.ts';
import type { Dataset } from '../dataset.ts';
import type { WeatherOptions } from '../settings.ts';
import type { BindSources, BoundSource } from '../sources.ts';
import { askSources, RETRY_AFTER_FAILURE_MS } from './ask-sources.ts';
import type { Answer, Asking, Outcome } from './ask-sources.ts';
import { createEntries, type Entry } from './entries.ts';
import { createStorage, type Stored } from './storage.ts';
import { LONGEST_WAIT_MS, waitAtMost } from './wait.ts';

const KEYS_KEPT = 1000;
/** With older data to show. It leaves time to draw within 0.7 s. */
const BRIEF_WAIT_MS = 600;
/** When to come back for the result of a refresh that is still going on. */
const COME_BACK_AFTER_MS = 3000;
/** Health recovers by itself, since nothing may be asked for after a failure. */
const DEGRADED_FOR_MS = 5 * MINUTE_MS;

/** The one fetch that all visitors of a key share. It outlives their waits. */
interface Refresh<Data> {
  startedAt: number;
  sources: BoundSource<Data>[];
  /** The newest copy that there was before it. */
  last: Promise<Stored<Data> | undefined>;
  done: Promise<Entry<Data>>;
  isLate(): boolean;
}

export interface DatasetCache<Query, Data> {
  get(query: Query, waitMs?: number): Entry<Data> | Promise<Entry<Data>>;
  isDegraded(): boolean;
}

export interface CacheDependencies extends WeatherOptions {
  bindSources: BindSources;
  closed: AbortSignal;
}

export function createDatasetCache<Query, Data>(
  dataset: Dataset<Query, Data>,
  dependencies: CacheDependencies,
): DatasetCache<Query, Data> {
  const { settings, clock, bindSources } = dependencies;
  const entries = createEntries(dataset, settings.cacheSeconds * 1000, clock);
  const storage = createStorage(dataset, dependencies);
  const memory = new LRUCache<string, Entry<Data>>({ max: dataset.keysKept ?? KEYS_KEPT });
  const refreshes = new Map<string, Refresh<Data>>();
  let degradedUntil = 0;

  async function newestCopy(key: string): Promise<Stored<Data> | undefined> {
    const own = memory.get(key)?.fetched;
    const copies = [...(own ? [own] : []), ...(await storage.read(key))];
    return copies.sort((a, b) => b.fetchedAt - a.fetchedAt)[0];
  }

  function freshEntry(last: Stored<Data> | undefined): Entry<Data> | undefined {
    const entry = last && entries.fresh(last);
    return entry && clock.now() < entry.dueAt ? entry : undefined;
  }

  function answerOf({ answer, uncovered }: Outcome<Data>): Answer<Data> | undefined {
    const provider = dataset.sources.at(-1)?.provider;
    if (!uncovered || !dataset.mayBeUncovered || !provider) return answer;
    // `defineDataset` has added `null` to such a data set's type.
    return { provider, data: null as Data };
  }

  async function keep(
    key: string,
    outcome: Outcome<Data>,
    last?: Stored<Data>,
  ): Promise<Entry<Data>> {
    const fallback = entries.stale(last, outcome.retryAfterMs);
    const answer = answerOf(outcome);
    if (!answer) return fallback;

    const stored = { ...answer, fetchedAt: clock.now() };
    if (entries.isComplete(stored)) await storage.write(key, stored, entries.usableMs);
    else if (fallback.fetched && entries.isComplete(fallback.fetched)) return fallback;
    return entries.fresh(stored);
  }

  function startRefresh(key: string, query: Query): Refresh<Data> {
    const sources = bindSources(dataset, query);
    const last = newestCopy(key);
    let asking: Asking<Data> | undefined;

    async function fetchEntry(): Promise<Entry<Data>> {
      const hasOlderData = entries.stale(await last, 0).fetched !== undefined;
      asking = askSources(dataset, sources, { ...dependencies, hasOlderData });
      const outcome = await asking.outcome;
      if (outcome.health === 'degraded') degradedUntil = clock.now() + DEGRADED_FOR_MS;
      if (outcome.health === 'ok') degradedUntil = 0;
      return keep(key, outcome, await last);
    }

    async function run(): Promise<Entry<Data>> {
      const entry = freshEntry(await last) ?? (await fetchEntry());
      memory.set(key, entry);
      return entry;
    }

    const done = run().finally(() => refreshes.delete(key));
    const isLate = (): boolean => asking?.isLate() ?? false;
    const refresh = { startedAt: performance.now(), sources, last, done, isLate };
    refreshes.set(key, refresh);
    return refresh;
  }

  /** The brief wait is counted from the start of the refresh, so later visitors skip it. */
  function briefWaitMs({ sources, startedAt }: Refresh<Data>): number {
    if (sources.length > 0 && sources.every((source) => source.isFailing())) return 0;
    return startedAt + BRIEF_WAIT_MS - performance.now();
  }

  async function waitFor(refresh: Refresh<Data>, waitMs: number): Promise<Entry<Data>> {
    const giveUpAt = performance.now() + waitMs;
    let refreshed: Entry<Data> | undefined;
    const done = refresh.done.then((entry) => (refreshed = entry));
    // A visitor who has left by then cannot take the error.
    done.catch((err: unknown) => dependencies.log.error({ err }, 'A weather refresh failed.'));

    const last = await refresh.last;
    if (freshEntry(last)) return done;
    const meanwhile = (): Entry<Data> => entries.stale(last, COME_BACK_AFTER_MS);
    const canShow = meanwhile().fetched !== undefined;
    await waitAtMost(canShow ? briefWaitMs(refresh) : giveUpAt - performance.now(), done);
    if (refreshed) return refreshed;
    if (canShow || !refresh.isLate()) return meanwhile();

    degradedUntil = clock.now() + DEGRADED_FOR_MS;
    return entries.stale(last, RETRY_AFTER_FAILURE_MS);
  }

  return {
    get(query, waitMs = LONGEST_WAIT_MS) {
      const key = dataset.key(query);
      const kept = memory.get(key);
      if (kept && clock.now() < kept.dueAt) return kept;
      return waitFor(refreshes.get(key) ?? startRefresh(key, query), waitMs);
    },
    isDegraded: () => clock.now() < degradedUntil,
  };
}
