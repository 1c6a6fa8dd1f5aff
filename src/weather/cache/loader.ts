import type { Clock } from '../../core/clock.ts';
import { ApiError } from '../../core/errors.ts';
import type { Hosts } from '../calls/hosts.ts';
import type { Dataset, Fetched } from '../dataset.ts';
import type { TimeZoneAt } from '../places/time-zones.ts';
import type { WeatherOptions } from '../settings.ts';
import { createSourceBinder } from '../sources.ts';
import { createDatasetCache, type DatasetCache } from './dataset-cache.ts';

export interface LoadOptions {
  /** How long to wait when there is nothing to show. By default 3.2 s, which suits a visitor. */
  waitMs?: number;
}

/** Rejects with `weather_unavailable` when there is nothing true to show. */
export type Load = <Query, Data>(
  dataset: Dataset<Query, Data>,
  query: NoInfer<Query>,
  options?: LoadOptions,
) => Promise<Fetched<Data>>;

export interface Loader {
  load: Load;
  /** `degraded` when the first source of some data set failed its latest refresh. */
  status: () => 'ok' | 'degraded';
}

export function weatherUnavailable(retryAt: number, clock: Clock): ApiError {
  const message = 'No weather provider has data for this place just now. Try again shortly.';
  const retryAfterSeconds = Math.max(1, Math.ceil((retryAt - clock.now()) / 1000));
  return new ApiError('weather_unavailable', message, { retryAfterSeconds });
}

export function createLoader(
  hosts: Hosts,
  options: WeatherOptions,
  timeZoneAt: TimeZoneAt,
): Loader {
  const { clock } = options;
  const bindSources = createSourceBinder(hosts, options, timeZoneAt);
  const dependencies = { ...options, bindSources, closed: hosts.closed };
  // By name, since Astro's bundle holds a second copy of each data set.
  const caches = new Map<string, DatasetCache<never, unknown>>();

  function cacheOf<Query, Data>(dataset: Dataset<Query, Data>): DatasetCache<Query, Data> {
    if (!caches.has(dataset.name)) {
      caches.set(dataset.name, createDatasetCache(dataset, dependencies));
    }
    return caches.get(dataset.name) as DatasetCache<Query, Data>;
  }

  return {
    async load(dataset, query, { waitMs } = {}) {
      const { fetched, dueAt } = await cacheOf(dataset).get(query, waitMs);
      if (!fetched) throw weatherUnavailable(dueAt, clock);
      return dataset.trim ? { ...fetched, data: dataset.trim(fetched.data, clock.now()) } : fetched;
    },
    status: () => ([...caches.values()].some((cache) => cache.isDegraded()) ? 'degraded' : 'ok'),
  };
}
