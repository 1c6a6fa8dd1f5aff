import { countdown, type Countdown } from './countdown.ts';
import { WeatherglassError, type ErrorCode } from './error.ts';
import { createLru } from './lru.ts';

/** A bad spec or key stays bad. Sending it for every visitor would use up the address's limit. */
const LASTING_ERROR_SECONDS = 10;
/** However long a reply asks for: a wrong `Retry-After` must not stop a backend for days. */
const MAX_COOLDOWN_SECONDS = 900;

/** These refuse the caller, so another spec would fare no better. */
const CALLER_ERRORS: readonly ErrorCode[] = [
  'rate_limited',
  'unauthorized',
  'forbidden',
  'terms_not_accepted',
];

interface Cooldown {
  error: WeatherglassError;
  secondsLeft: Countdown;
}

/** Remembers refusals, so that a mint that would fail again is not sent. */
export interface Cooldowns {
  start(body: string, error: WeatherglassError): void;
  throwIfActive(body: string): void;
}

function cooldownSeconds({ retryable, retryAfterSeconds = 0 }: WeatherglassError): number {
  return retryable ? Math.min(MAX_COOLDOWN_SECONDS, retryAfterSeconds) : LASTING_ERROR_SECONDS;
}

function withTimeLeft({ error, secondsLeft }: Cooldown): WeatherglassError {
  if (!error.retryable) return error;
  const { code, message, status, field } = error;
  const retryAfterSeconds = Math.ceil(secondsLeft());
  return new WeatherglassError(code, message, { status, field, retryAfterSeconds });
}

export function createCooldowns(size: number): Cooldowns {
  const byBody = createLru<Cooldown>(size);
  let forCaller: Cooldown | undefined;

  return {
    start(body, error) {
      const cooldown = { error, secondsLeft: countdown(cooldownSeconds(error)) };
      if (CALLER_ERRORS.includes(error.code)) forCaller = cooldown;
      else byBody.set(body, cooldown);
    },
    throwIfActive(body) {
      const active = [byBody.get(body), forCaller].find((each) => each && each.secondsLeft() > 0);
      if (active) throw withTimeLeft(active);
    },
  };
}
