import { setMaxListeners } from 'node:events';
import { PROVIDERS, type ProviderName } from '../providers/index.ts';
import type { WeatherOptions } from '../settings.ts';
import { withCaching, type CachingHost } from './caching-host.ts';
import { createFetch } from './connection.ts';
import { createHost, type Host } from './host.ts';

export interface Hosts {
  /** Every caller of one provider at one origin gets the same host, and so the same queue. */
  of(provider: ProviderName, origin: string): CachingHost;
  /** It is a service of its own even beside a self-hosted Open-Meteo, so it has its own queue. */
  geocoder: Host;
  closed: AbortSignal;
  close(): void;
}

export function createHosts(options: WeatherOptions): Hosts {
  const { settings, clock, fetch = createFetch(settings.proxy) } = options;
  const common = { clock, fetch, userAgent: settings.userAgent, secret: settings.openMeteoKey };
  const hosts = new Map<string, CachingHost>();
  const closing = new AbortController();
  // Each call and each refresh that is under way listens.
  setMaxListeners(0, closing.signal);

  function create(name: ProviderName): CachingHost {
    const { terms, requiresCaching } = PROVIDERS[name];
    const host = createHost({ ...common, callsPerSecond: terms?.callsPerSecond });
    return requiresCaching ? withCaching(host, clock) : host;
  }

  return {
    of(provider, origin) {
      const key = `${provider} ${origin}`;
      const host = hosts.get(key) ?? create(provider);
      hosts.set(key, host);
      return host;
    },
    geocoder: createHost(common),
    closed: closing.signal,
    close: () => closing.abort(),
  };
}
