import { LRUCache } from 'lru-cache';
import type { Clock } from '../../core/clock.ts';
import type { Log } from '../../core/log.ts';
import { HOUR_MS } from '../calendar.ts';
import { placeKey, type Coordinates, type Provider } from '../outlook.ts';
import type { WeatherSettings } from '../settings.ts';
import { createUpstream } from '../upstream.ts';
import { outlookFromSteps, readMetnoSteps, type Step } from './metno-reply.ts';

const COPIES_KEPT = 1000;
/** More than 20 a second need an agreement with MET Norway. */
const CALLS_PER_SECOND = 16;
/** A mistaken `Expires` must not freeze a place's weather. */
const LONGEST_EXPIRY_MS = 3 * HOUR_MS;
const DATE_LINE_AT_SAMOA = -171.1;

/** The last reply for a place, which MET Norway's terms oblige a client to keep. */
interface Copy {
  steps: Step[];
  expires: number;
  lastModified: string | null;
}

/** Measured from the reply's own `Date`, so that the two clocks need not agree. */
function expiry(headers: Headers, now: number): number {
  const sent = Date.parse(headers.get('date') ?? '') || now;
  const life = Date.parse(headers.get('expires') ?? '') - sent || 0;
  return now + Math.min(life, LONGEST_EXPIRY_MS);
}

/** MET Norway speaks only UTC. The map of time zones loads on first use. */
async function timeZoneAt({ lat, lon }: Coordinates): Promise<string> {
  const { default: lookUp } = await import('@photostructure/tz-lookup');
  const zone = lookUp(lat, lon);
  // The map is too coarse to part the two Samoas, whose calendars are a day apart.
  return zone === 'Pacific/Apia' && lon > DATE_LINE_AT_SAMOA ? 'Pacific/Pago_Pago' : zone;
}

export function createMetno(settings: WeatherSettings, clock: Clock, log: Log): Provider {
  const { metnoUrl, userAgent } = settings;
  const upstream = createUpstream({ clock, userAgent, callsPerSecond: CALLS_PER_SECOND });
  const copies = new LRUCache<string, Copy>({ max: COPIES_KEPT });

  async function currentCopy(place: Coordinates, signal: AbortSignal): Promise<Copy> {
    const kept = copies.get(placeKey(place));
    if (kept && clock.now() < kept.expires) return kept;

    // Unlike `compact`, `complete` has the extremes between the six-hourly steps of later days.
    const path = `/weatherapi/locationforecast/2.0/complete?lat=${place.lat}&lon=${place.lon}`;
    const condition = kept?.lastModified ? { 'if-modified-since': kept.lastModified } : undefined;
    const { status, headers, body } = await upstream.get(
      new URL(path, metnoUrl),
      signal,
      condition,
    );
    if (status === 203) {
      log.warn({ provider: 'metno' }, 'MET Norway is retiring this API. Update Weatherglass.');
    }

    const content =
      status === 304 && kept
        ? kept
        : { steps: readMetnoSteps(body), lastModified: headers.get('last-modified') };
    const copy = { ...content, expires: expiry(headers, clock.now()) };
    copies.set(placeKey(place), copy);
    return copy;
  }

  return {
    async outlook(place, signal) {
      const { steps } = await currentCopy(place, signal);
      return outlookFromSteps(steps, await timeZoneAt(place), clock.now());
    },
  };
}
