import type { Clock } from '../../core/clock.ts';
import type { Log } from '../../core/log.ts';
import { outlookSchema, type Coordinates, type Outlook } from '../outlook.ts';
import type { WeatherSettings } from '../settings.ts';
import { ProviderError, readShape } from '../upstream.ts';
import { createMetno } from './metno.ts';
import { createOpenMeteo } from './open-meteo.ts';

export const PROVIDERS = {
  'open-meteo': {
    create: createOpenMeteo,
    credit: { text: 'Open-Meteo.com', url: 'https://open-meteo.com/' },
  },
  metno: {
    create: createMetno,
    credit: { text: 'MET Norway', url: 'https://api.met.no/' },
  },
};

/** How long a provider has to itself before the next one is asked as well. */
const HEAD_START_MS = 1500;

export interface Answer {
  provider: keyof typeof PROVIDERS;
  outlook: Outlook;
}

export type AskProviders = (place: Coordinates, signal: AbortSignal) => Promise<Answer | undefined>;

/** Whether a card can be drawn from it. Without a present condition it still serves a strip. */
export function isWhole({ outlook }: Answer): boolean {
  return outlook.current.code !== null;
}

function hasDays({ outlook }: Answer): boolean {
  return outlook.days.some(({ code, high, low }) => (code ?? high ?? low) !== null);
}

/** Asks in order. A slow provider is not dropped when the next is asked: the first to answer wins. */
export function createProviders(settings: WeatherSettings, clock: Clock, log: Log): AskProviders {
  const providers = settings.providers.map((name) => ({
    name,
    source: PROVIDERS[name].create(settings, clock, log),
  }));

  return async (place, deadline) => {
    const answered = new AbortController();
    const signal = AbortSignal.any([deadline, answered.signal]);
    let best: Answer | undefined;

    async function ask({ name, source }: (typeof providers)[number]): Promise<void> {
      try {
        const outlook = readShape(outlookSchema, await source.outlook(place, signal));
        const answer = { provider: name, outlook };
        if (answered.signal.aborted) return;
        if (isWhole(answer)) {
          best = answer;
          return answered.abort();
        }
        if (hasDays(answer)) best ??= answer;
        throw new ProviderError('Its reply has no weather code for the present.');
      } catch (error) {
        // A fallback that was called off is not at fault.
        if (answered.signal.aborted && best?.provider === settings.providers[0]) return;
        const reason = error instanceof Error ? error.message : String(error);
        log.warn({ provider: name, reason }, 'A weather provider gave no weather.');
      }
    }

    const calls: Promise<void>[] = [];
    for (const provider of providers) {
      if (signal.aborted) break;
      const call = ask(provider);
      calls.push(call);
      await settledOrLate(call);
    }
    await Promise.all(calls);
    return best;
  };
}

function settledOrLate(call: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, HEAD_START_MS);
    void call.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
