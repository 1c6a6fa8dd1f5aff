import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { ApiError } from '../../core/errors.ts';
import { DAY_MS, MINUTE_MS } from '../calendar.ts';
import { createLookups, readShared } from '../lookups.ts';
import type { WeatherOptions } from '../settings.ts';
import { createUpstream, ProviderError } from '../upstream.ts';
import { placeSchema, readCandidates, type Candidate, type NamedPlace } from './candidates.ts';
import { countryOf, liesIn } from './regions.ts';

const NAMES_KEPT = 5000;
const FOUND_FOR_MS = 7 * DAY_MS;
const UNKNOWN_FOR_MS = 10 * MINUTE_MS;
const LONGEST_NAME = 200;
const RETRY_AFTER_SECONDS = 30;

const findingSchema = z.object({ place: placeSchema.nullable(), keepUntil: z.number() });

type Finding = z.infer<typeof findingSchema>;

/** "Paris, Texas, US" is the name "Paris" in two regions. */
interface Query {
  name: string;
  regions: string[];
  language: string;
}

export interface Geocoder {
  /** The best-known place of that name, named in `lang`. Rejects with an `ApiError`. */
  geocode(name: string, lang: string): Promise<NamedPlace>;
  close(): void;
}

function parseQuery(text: string, lang: string): Query {
  const [name = '', ...regions] = text
    .normalize('NFKC')
    .split(/[,،、]/)
    .map((part) => part.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .filter(Boolean);
  return { name, regions, language: lang.toLowerCase().split('-', 1)[0] || 'en' };
}

function unknownPlace(cause: string): ApiError {
  const advice = 'Send a town, as in "Prague" or "Paris, US", or {"lat": 50.09, "lon": 14.42}.';
  return new ApiError('unknown_place', `${cause} ${advice}`, { field: 'place' });
}

export function createGeocoder({ settings, clock, log, shared }: WeatherOptions): Geocoder {
  const { geocodingUrl, openMeteoKey, userAgent } = settings;
  const upstream = createUpstream({ clock, userAgent, secret: openMeteoKey });
  const findings = new LRUCache<string, Finding>({ max: NAMES_KEPT });
  const lookups = createLookups<Finding>();

  async function search(query: Query, language: string, signal: AbortSignal): Promise<Candidate[]> {
    const url = new URL('/v1/search', geocodingUrl);
    const count = query.regions.length > 0 ? '100' : '1';
    url.search = new URLSearchParams({ name: query.name, count, language }).toString();
    const country = countryOf(query.regions.at(-1) ?? '', query.language);
    if (country) url.searchParams.set('countryCode', country);
    if (openMeteoKey) url.searchParams.set('apikey', openMeteoKey);
    return readCandidates((await upstream.get(url, signal)).body);
  }

  async function find(query: Query, signal: AbortSignal): Promise<NamedPlace | null> {
    const fits = (candidate: Candidate): boolean =>
      query.regions.every((region) => liesIn(candidate, region, query.language));
    const candidates = await search(query, query.language, signal);
    const found = candidates.find(fits);
    if (found || candidates.length === 0 || query.language === 'en') return found?.place ?? null;

    // Regions come back translated, while "Portland, Oregon" may be asked for in any language.
    const english = (await search(query, 'en', signal)).find(fits);
    if (!english) return null;
    return (candidates.find(({ id }) => id !== undefined && id === english.id) ?? english).place;
  }

  async function refresh(key: string, query: Query, signal: AbortSignal): Promise<Finding> {
    const known = await readShared(shared, key, findingSchema);
    if (known && clock.now() < known.keepUntil) return known;

    const place = await find(query, signal).catch(refuse);
    const life = place ? FOUND_FOR_MS : UNKNOWN_FOR_MS;
    const finding = { place, keepUntil: clock.now() + life };
    void shared?.set(key, JSON.stringify(finding), life / 1000);
    return finding;
  }

  function refuse(error: unknown): never {
    if (!(error instanceof ProviderError)) throw error;
    log.warn({ provider: 'geocoding', reason: error.message }, 'The geocoder gave no answer.');
    throw new ApiError(
      'weather_unavailable',
      'Place names cannot be looked up just now. Try again shortly, or send {"lat": …, "lon": …}.',
      { field: 'place', retryAfterSeconds: RETRY_AFTER_SECONDS },
    );
  }

  return {
    async geocode(text, lang) {
      if (text.length > LONGEST_NAME) {
        throw unknownPlace(`A place's name has at most ${LONGEST_NAME} characters.`);
      }
      const query = parseQuery(text, lang);
      if (!query.name) throw unknownPlace('The name of the place is empty.');

      const asked = [query.name, ...query.regions].join(', ');
      const key = `place:1:${query.language}:${asked.toLowerCase()}`;
      let finding = findings.get(key);
      if (!finding || clock.now() >= finding.keepUntil) {
        finding = await lookups.join(key, (signal) => refresh(key, query, signal));
        findings.set(key, finding);
      }
      if (!finding.place) throw unknownPlace(`No place called "${asked}" was found.`);
      return { ...finding.place };
    },
    close: lookups.abortAll,
  };
}
