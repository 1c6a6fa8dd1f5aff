import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Clock } from '../core/clock.ts';
import { ApiError } from '../core/errors.ts';
import { HOUR_MS, MINUTE_MS } from './calendar.ts';
import { createLookups, readShared } from './lookups.ts';
import { instantSchema, outlookSchema, placeKey, roundedPlace } from './outlook.ts';
import type { Coordinates } from './outlook.ts';
import { createProviders, isWhole } from './providers/index.ts';
import { reportOf, type Report } from './report.ts';
import { PROVIDER_NAMES, type WeatherOptions } from './settings.ts';

const PLACES_KEPT = 5000;
const STALE_FOR_MS = 6 * HOUR_MS;
const RETRY_AFTER_MS = 30_000;
/** Health recovers by itself, since nothing may be asked for after a failure. */
const DEGRADED_FOR_MS = 5 * MINUTE_MS;

const fetchedSchema = z.object({
  provider: z.enum(PROVIDER_NAMES),
  outlook: outlookSchema,
  fetchedAt: instantSchema,
});

type Fetched = z.infer<typeof fetchedSchema>;

interface Entry {
  /** The last good data, if there is any that may still be shown. */
  fetched: Fetched | undefined;
  stale: boolean;
  /** No provider is asked about this place until then. */
  dueAt: number;
  /** Kept because working out the sun and the calendar costs more than the rest of a render. */
  shown?: { report: Report; since: number };
}

export interface Reports {
  /** Rejects with `weather_unavailable` when there is nothing true to show. */
  report(place: Coordinates): Promise<Report>;
  /** `degraded` when the first provider did not answer the latest lookup. */
  status(): 'ok' | 'degraded';
  close(): void;
}

export function weatherUnavailable(retryAt: number, clock: Clock): ApiError {
  const message = 'No weather provider has data for this place just now. Try again shortly.';
  const retryAfterSeconds = Math.max(1, Math.ceil((retryAt - clock.now()) / 1000));
  return new ApiError('weather_unavailable', message, { retryAfterSeconds });
}

export function createReports({ settings, clock, log, shared }: WeatherOptions): Reports {
  const askProviders = createProviders(settings, clock, log);
  const entries = new LRUCache<string, Entry>({ max: PLACES_KEPT });
  const lookups = createLookups<Entry>();
  const freshMs = settings.cacheSeconds * 1000;
  let degradedUntil = 0;

  function freshEntry(fetched: Fetched): Entry {
    const life = isWhole(fetched) ? freshMs : Math.min(freshMs, RETRY_AFTER_MS);
    return { fetched, stale: false, dueAt: fetched.fetchedAt + life };
  }

  function staleEntry(last: Fetched | undefined): Entry {
    const retryAt = clock.now() + RETRY_AFTER_MS;
    const tooOldAt = last ? last.fetchedAt + STALE_FOR_MS : 0;
    if (clock.now() >= tooOldAt) return { fetched: undefined, stale: true, dueAt: retryAt };
    return { fetched: last, stale: true, dueAt: Math.min(retryAt, tooOldAt) };
  }

  /** The newer of this instance's data and the shared cache's. */
  async function lastFetched(place: Coordinates): Promise<Fetched | undefined> {
    const own = entries.get(placeKey(place))?.fetched;
    const other = await readShared(shared, sharedKey(place), fetchedSchema);
    if (!other || other.fetchedAt > clock.now() + MINUTE_MS) return own;
    return own && own.fetchedAt >= other.fetchedAt ? own : other;
  }

  /** Instances with other providers or another model must not serve each other's data. */
  function sharedKey(place: Coordinates): string {
    const sources = [...settings.providers, settings.openMeteoModel ?? ''].join(',');
    return `weather:1:${sources}:${placeKey(place)}`;
  }

  async function refresh(place: Coordinates, signal: AbortSignal): Promise<Entry> {
    const last = await lastFetched(place);
    if (last && clock.now() < freshEntry(last).dueAt) return freshEntry(last);

    const answer = await askProviders(place, signal);
    const healthy = answer && isWhole(answer) && answer.provider === settings.providers[0];
    degradedUntil = healthy ? 0 : clock.now() + DEGRADED_FOR_MS;
    const fallback = staleEntry(last);
    if (!answer) return fallback;

    const fetched = { ...answer, fetchedAt: clock.now() };
    if (isWhole(answer)) {
      const keepSeconds = Math.max(freshMs, STALE_FOR_MS) / 1000;
      void shared?.set(sharedKey(place), JSON.stringify(fetched), keepSeconds);
    } else if (fallback.fetched && isWhole(fallback.fetched)) {
      return fallback;
    }
    return freshEntry(fetched);
  }

  async function entryFor(place: Coordinates): Promise<Entry> {
    const key = placeKey(place);
    const kept = entries.get(key);
    if (kept && clock.now() < kept.dueAt) return kept;
    return lookups.join(key, async (signal) => {
      const entry = await refresh(place, signal);
      entries.set(key, entry);
      return entry;
    });
  }

  return {
    async report(asked) {
      const place = roundedPlace(asked);
      const entry = await entryFor(place);
      const { fetched, stale, dueAt, shown } = entry;
      if (!fetched) throw weatherUnavailable(dueAt, clock);

      const now = clock.now();
      if (shown && shown.since <= now && now < shown.report.freshUntil) return shown.report;
      const report = reportOf(fetched, place, { now, dueAt, stale });
      entry.shown = { report, since: now };
      return report;
    },
    status: () => (clock.now() < degradedUntil ? 'degraded' : 'ok'),
    close: lookups.abortAll,
  };
}
