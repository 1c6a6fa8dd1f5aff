import { createCooldowns } from './cooldowns.ts';
import { countdown, type Countdown } from './countdown.ts';
import { WeatherglassError } from './error.ts';
import { createLru } from './lru.ts';
import type { Post } from './request.ts';
import type { Minted, Spec } from './spec.ts';

/** A URL is replaced in the last fifth of its life, or its last minute if that is shorter. */
const RENEWAL = { share: 1 / 5, maxSeconds: 60 };
/** A URL with less left would expire on its way to the visitor. */
const MIN_USABLE_SECONDS = 2;
/** A timer may fire a little before the clocks say that its time is up. */
const TIMER_SLACK_MS = 20;

export interface CachedUrl {
  minted: Minted;
  secondsLeft: Countdown;
}

export type GetUrl = (spec: Spec) => Promise<CachedUrl>;

interface UrlCacheOptions {
  post: Post;
  cacheSize: number;
  maxWaitSeconds: number;
}

/** The same text whatever the order of the fields. */
function canonicalJson(spec: Spec): string {
  return JSON.stringify(spec, (_name, value: unknown) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

function isFresh({ minted, secondsLeft }: CachedUrl): boolean {
  return secondsLeft() > Math.min(RENEWAL.maxSeconds, minted.ttl_seconds * RENEWAL.share);
}

function isUsable(cached: CachedUrl | undefined): cached is CachedUrl {
  return cached !== undefined && cached.secondsLeft() > MIN_USABLE_SECONDS;
}

/** Gives a live URL for a spec, with as few mints as can be. */
export function createUrlCache({ post, cacheSize, maxWaitSeconds }: UrlCacheOptions): GetUrl {
  const urls = createLru<CachedUrl>(cacheSize);
  const cooldowns = createCooldowns(cacheSize);
  const inFlight = new Map<string, Promise<CachedUrl>>();

  async function mintOnce(body: string): Promise<CachedUrl> {
    cooldowns.throwIfActive(body);
    // Counted from before the request, and a second short: the server rounds its expiry down.
    const sinceAsking = countdown(-1);
    try {
      const minted = await post(body);
      return { minted, secondsLeft: () => minted.ttl_seconds + sinceAsking() };
    } catch (error) {
      if (error instanceof WeatherglassError) cooldowns.start(body, error);
      throw error;
    }
  }

  async function renew(body: string, old: CachedUrl | undefined): Promise<CachedUrl> {
    for (let waitLeft = maxWaitSeconds; ;) {
      try {
        const renewed = await mintOnce(body);
        urls.set(body, renewed);
        return renewed;
      } catch (error) {
        if (!(error instanceof WeatherglassError) || !error.retryable) throw error;
        if (isUsable(old)) return old;
        const wait = Math.max(1, error.retryAfterSeconds ?? Infinity);
        if (wait > waitLeft || wait === Infinity) throw error;
        waitLeft -= wait;
        await new Promise((resolve) => setTimeout(resolve, wait * 1000 + TIMER_SLACK_MS));
      }
    }
  }

  return async (spec) => {
    const body = canonicalJson(spec);
    const cached = urls.get(body);
    if (cached && isFresh(cached)) return cached;
    const renewal = inFlight.get(body) ?? renew(body, cached).finally(() => inFlight.delete(body));
    inFlight.set(body, renewal);
    return renewal;
  };
}
