import { setMaxListeners } from 'node:events';
import { PROVIDERS, type ProviderName } from '../providers/index.ts';
import type { WeatherOptions } from '../settings.ts';
import { withCaching, type CachingHost } from './caching-host.ts';
import { createFetch } from './connection.ts';
import { createHost } from './host.ts';

export interface Hosts {
  /** Every caller of one provider at one origin gets the same host, and so the same queue. */
  of(provider: ProviderName, origin: string): CachingHost;
  closed: AbortSignal;
  close(): void;
}

export function createHosts(options: WeatherOptions): Hosts {
  const { settings, clock, fetch = createFetch(settings.proxy) } = options;
  const hosts = new Map<string, CachingHost>();
  const closing = new AbortController();
  // Each call and each refresh that is under way listens.
  setMaxListeners(0, closing.signal);

  function create(name: ProviderName): CachingHost {
    const { terms, requiresCaching } = PROVIDERS[name];
    const host = createHost({
      clock,
      fetch,
      userAgent: settings.userAgent,
      secret: settings.openMeteoKey,
      callsPerSecond: terms?.callsPerSecond,
    });
    return requiresCaching ? withCaching(host, clock) : host;
  }

  return {
    of(provider, origin) {
      const key = `${provider} ${origin}`;
      const host = hosts.get(key) ?? create(provider);
      hosts.set(key, host);
      return host;
    },
    closed: closing.signal,
    close: () => closing.abort(),
  };
}
