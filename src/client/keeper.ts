import { countdown, type Countdown } from './countdown.ts';
import { WeatherglassError } from './error.ts';
import type { Post } from './post.ts';
import { createRecent } from './recent.ts';
import type { Minted, Spec } from './spec.ts';

/** A URL is replaced in the last fifth of its life, or its last minute if that is shorter. */
const RENEWAL = { share: 1 / 5, mostSeconds: 60 };
/** A URL with less left would expire on its way to the visitor. */
const LEAST_USEFUL_SECONDS = 2;
/** A bad spec or key stays bad. Sending it for every visitor would use up the address's limit. */
const MISTAKE_SECONDS = 10;
/** However long a reply asks for: a wrong `Retry-After` must not stop a backend for days. */
const LONGEST_HOLD_SECONDS = 900;

export interface Kept {
  minted: Minted;
  secondsLeft: Countdown;
}

/** A refusal that still stands. */
interface Hold {
  error: WeatherglassError;
  secondsLeft: Countdown;
}

interface KeeperOptions {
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

function isFresh({ minted, secondsLeft }: Kept): boolean {
  return secondsLeft() > Math.min(RENEWAL.mostSeconds, minted.ttl_seconds * RENEWAL.share);
}

function isUseful(kept: Kept | undefined): kept is Kept {
  return kept !== undefined && kept.secondsLeft() > LEAST_USEFUL_SECONDS;
}

function holdSeconds({ status, retryAfterSeconds }: WeatherglassError): number {
  if (status === 400 || status === 401) return MISTAKE_SECONDS;
  return Math.min(LONGEST_HOLD_SECONDS, retryAfterSeconds ?? 0);
}

function repeated({ error, secondsLeft }: Hold): WeatherglassError {
  if (!error.retryable) return error;
  const { code, message, status, field } = error;
  const retryAfterSeconds = Math.ceil(secondsLeft());
  return new WeatherglassError(code, message, { status, field, retryAfterSeconds });
}

/** Gives a live URL for a spec, with as few mints as can be. */
export function createKeeper(options: KeeperOptions): (spec: Spec) => Promise<Kept> {
  const { post, cacheSize, maxWaitSeconds } = options;
  const urls = createRecent<Kept>(cacheSize);
  const holds = createRecent<Hold>(cacheSize);
  const inFlight = new Map<string, Promise<Kept>>();
  /** A rate limit is the caller's, so it holds for every spec. */
  let rateLimit: Hold | undefined;

  async function mintOnce(body: string): Promise<Kept> {
    const standing = [holds.get(body), rateLimit].find((hold) => hold && hold.secondsLeft() > 0);
    if (standing) throw repeated(standing);
    // Counted from before the request, and a second short: the server rounds its expiry down.
    const sinceAsking = countdown(-1);
    try {
      const minted = await post(body);
      return { minted, secondsLeft: () => minted.ttl_seconds + sinceAsking() };
    } catch (error) {
      if (!(error instanceof WeatherglassError)) throw error;
      const hold = { error, secondsLeft: countdown(holdSeconds(error)) };
      if (error.code === 'rate_limited') rateLimit = hold;
      else holds.set(body, hold);
      throw error;
    }
  }

  async function renew(body: string, old: Kept | undefined): Promise<Kept> {
    for (let patience = maxWaitSeconds; ;) {
      try {
        const kept = await mintOnce(body);
        urls.set(body, kept);
        return kept;
      } catch (error) {
        if (!(error instanceof WeatherglassError) || !error.retryable) throw error;
        if (isUseful(old)) return old;
        const wait = Math.max(1, error.retryAfterSeconds ?? Infinity);
        if (wait > patience || wait === Infinity) throw error;
        patience -= wait;
        // A timer may fire a little before the clocks say that its time is up.
        await new Promise((resolve) => setTimeout(resolve, wait * 1000 + 20));
      }
    }
  }

  return async (spec) => {
    const body = canonicalJson(spec);
    const kept = urls.get(body);
    if (kept && isFresh(kept)) return kept;
    const renewal = inFlight.get(body) ?? renew(body, kept).finally(() => inFlight.delete(body));
    inFlight.set(body, renewal);
    return renewal;
  };
}
