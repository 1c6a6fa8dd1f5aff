import { ApiError } from '../../core/errors.ts';
import { toSingleLine } from '../../core/text.ts';
import { ProviderError } from '../calls/errors.ts';
import type { Host } from '../calls/host.ts';
import type { WeatherOptions } from '../settings.ts';
import type { NamedPlace } from './candidates.ts';
import { findListed, suggestListed } from './find-listed.ts';
import { createOnlineGeocoder } from './online-geocoder.ts';
import { listReadings } from './readings.ts';
import type { Towns } from './towns.ts';

const LONGEST_NAME = 200;
const RETRY_AFTER_SECONDS = 30;

export interface Geocoder {
  /** The best-known place of that name, named in `lang`. Rejects with an `ApiError`. */
  geocode(name: string, lang: string): Promise<NamedPlace>;
  close(): void;
}

function unknownPlace(...causes: string[]): ApiError {
  const advice = 'Send a town, as in "Prague" or "Paris, US", or {"lat": 50.09, "lon": 14.42}.';
  return new ApiError('unknown_place', [...causes, advice].filter(Boolean).join(' '), {
    field: 'place',
  });
}

function geocoderUnavailable(...causes: string[]): ApiError {
  const advice = 'Try again shortly, or send {"lat": …, "lon": …}.';
  return new ApiError('weather_unavailable', [...causes, advice].filter(Boolean).join(' '), {
    field: 'place',
    retryAfterSeconds: RETRY_AFTER_SECONDS,
  });
}

function askIfMeant(suggestions: string[]): string {
  const quoted = suggestions.map((suggestion) => `"${suggestion}"`);
  return quoted.length > 0 ? `Did you mean ${quoted.join(' or ')}?` : '';
}

/** Asks the online geocoder and the list together, and the list alone when the other is away. */
export function createGeocoder(options: WeatherOptions, towns: Towns, host: Host): Geocoder {
  const online = options.settings.geocoding
    ? createOnlineGeocoder(options, towns, host)
    : undefined;

  async function geocode(text: string, lang: string): Promise<NamedPlace> {
    if (text.length > LONGEST_NAME) {
      throw unknownPlace(`A place's name has at most ${LONGEST_NAME} characters.`);
    }
    const readings = listReadings(text, towns);
    if (readings.length === 0) throw unknownPlace('The name of the place is empty.');

    const language = lang.toLowerCase().split('-', 1)[0] || 'en';
    const asked = toSingleLine(text);
    const listed = findListed(towns, readings, language);
    const suggest = (): string => askIfMeant(suggestListed(towns, readings, language));
    const notListed = `"${asked}" is not among the towns of 15,000 people or more`;

    if (!online) {
      if (listed) return listed;
      throw unknownPlace(`${notListed}, and the operator has turned the geocoder off.`, suggest());
    }
    if (listed && online.isFailing()) return online.recall(readings, language) ?? listed;

    const place = await online.find(readings, language).catch((error: unknown) => {
      if (!(error instanceof ProviderError)) throw error;
      const known = online.recall(readings, language) ?? listed;
      if (known) return known;
      throw geocoderUnavailable(
        `${notListed}, and others cannot be looked up just now.`,
        suggest(),
      );
    });
    if (!place) throw unknownPlace(`No place called "${asked}" was found.`, suggest());
    return place;
  }

  return { geocode, close: () => online?.close() };
}
