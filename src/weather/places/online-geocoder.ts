import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { DAY_MS, MINUTE_MS } from '../../core/time.ts';
import { NotSentError, ProviderError } from '../calls/errors.ts';
import type { Host } from '../calls/host.ts';
import { createLookups, readShared } from '../lookups.ts';
import type { WeatherOptions } from '../settings.ts';
import { placeSchema, readCandidates, type Candidate, type NamedPlace } from './candidates.ts';
import { findOnline, type Search } from './find-online.ts';
import type { Reading } from './readings.ts';
import type { Towns } from './towns.ts';

const NAMES_KEPT = 5000;
const FOUND_FOR_MS = 7 * DAY_MS;
const UNKNOWN_FOR_MS = 10 * MINUTE_MS;
const FAILING_FOR_MS = MINUTE_MS / 2;
const MOST_RESULTS = '100';

const findingSchema = z.object({ place: placeSchema.nullable(), keepUntil: z.number() });

type Finding = z.infer<typeof findingSchema>;

/** Open-Meteo's geocoder, behind a cache. */
export interface OnlineGeocoder {
  /** Rejects with a `ProviderError` when the geocoder gives no answer. */
  find(readings: Reading[], language: string): Promise<NamedPlace | undefined>;
  /** The last place found for these readings, however long ago. */
  recall(readings: Reading[], language: string): NamedPlace | undefined;
  /** Whether it failed so lately that a listed town should not wait for it. */
  isFailing(): boolean;
  close(): void;
}

function cacheKey([literal]: Reading[], language: string): string {
  const parts = [literal?.name, ...(literal?.within ?? []).map((words) => words.join(' '))];
  return `place:2:${language}:${parts.join(', ').toLowerCase()}`;
}

export function createOnlineGeocoder(
  options: WeatherOptions,
  towns: Towns,
  host: Host,
): OnlineGeocoder {
  const { settings, clock, log, shared } = options;
  const { geocodingUrl, openMeteoKey } = settings;
  const findings = new LRUCache<string, Finding>({ max: NAMES_KEPT });
  const lookups = createLookups<Finding>();
  let failingUntil = 0;

  function createSearch(signal: AbortSignal): Search {
    const asked = new Map<string, Promise<Candidate[]>>();
    return (name, language, country) => {
      const url = new URL('/v1/search', geocodingUrl);
      url.search = new URLSearchParams({ name, count: MOST_RESULTS, language }).toString();
      if (country) url.searchParams.set('countryCode', country);
      if (openMeteoKey) url.searchParams.set('apikey', openMeteoKey);
      const candidates =
        asked.get(url.href) ??
        host.get(url, { signal, hangUp: signal }).then(({ body }) => readCandidates(body));
      asked.set(url.href, candidates);
      return candidates;
    };
  }

  function noteFailure(error: unknown): never {
    if (error instanceof ProviderError && !(error instanceof NotSentError)) {
      failingUntil = clock.now() + FAILING_FOR_MS;
      log.warn({ provider: 'geocoding', reason: error.message }, 'The geocoder gave no answer.');
    }
    throw error;
  }

  async function refresh(
    readings: Reading[],
    language: string,
    signal: AbortSignal,
  ): Promise<Finding> {
    const key = cacheKey(readings, language);
    const known = await readShared(shared, key, findingSchema);
    if (known && clock.now() < known.keepUntil) return known;

    const sources = { towns, search: createSearch(signal), language };
    const place = (await findOnline(sources, readings).catch(noteFailure)) ?? null;
    const life = place ? FOUND_FOR_MS : UNKNOWN_FOR_MS;
    const finding = { place, keepUntil: clock.now() + life };
    void shared?.set(key, JSON.stringify(finding), life / 1000);
    return finding;
  }

  function recall(readings: Reading[], language: string): NamedPlace | undefined {
    const place = findings.get(cacheKey(readings, language))?.place;
    return place ? { ...place } : undefined;
  }

  return {
    async find(readings, language) {
      const key = cacheKey(readings, language);
      if (clock.now() >= (findings.get(key)?.keepUntil ?? 0)) {
        findings.set(key, await lookups.join(key, (signal) => refresh(readings, language, signal)));
      }
      return recall(readings, language);
    },
    recall,
    isFailing: () => clock.now() < failingUntil,
    close: lookups.abortAll,
  };
}
