import type { Clock } from '../core/clock.ts';
import { createFetch, type ProxySettings } from './calls/connection.ts';
import { ProviderError } from './calls/errors.ts';
import { createHost, type HostReply } from './calls/host.ts';

export { ProviderError, readShape } from './calls/errors.ts';

export interface Upstream {
  /** Rejects with a `ProviderError`, at the latest when `signal` aborts. */
  get(url: URL, signal: AbortSignal): Promise<HostReply>;
}

interface UpstreamOptions {
  clock: Clock;
  userAgent: string;
  /** Kept out of every message. */
  secret?: string;
  proxy?: ProxySettings;
}

/** A host with its own queue, for a service that is no source of a data set: the geocoder. */
export function createUpstream({ proxy, ...options }: UpstreamOptions): Upstream {
  const host = createHost({ ...options, fetch: createFetch(proxy) });
  return {
    get: (url, signal) =>
      host.get(url, { signal, hangUp: signal }).catch((error: unknown) => {
        throw signal.aborted ? new ProviderError('It did not answer in time.') : error;
      }),
  };
}
