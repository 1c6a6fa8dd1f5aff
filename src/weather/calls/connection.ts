import type { ProxyAgent } from 'undici';

/**
 * Node gives each of a host's addresses 250 ms and then drops the attempt, so a slow handshake
 * fails wherever the next address is out of reach, as IPv6 often is.
 */
const TIME_FOR_EACH_ADDRESS_MS = 2000;

export type Fetch = (
  url: URL,
  init: { headers: Record<string, string>; signal: AbortSignal },
) => Promise<Response>;

export interface ProxySettings {
  url: string;
  /** As in `NO_PROXY`. */
  exceptions: string;
}

async function loadFetch(proxy: ProxySettings | undefined): Promise<Fetch> {
  const { Agent, EnvHttpProxyAgent, fetch } = await import('undici');
  const patience = { autoSelectFamilyAttemptTimeout: TIME_FOR_EACH_ADDRESS_MS };
  const direct = new Agent({ connect: patience });
  const proxied =
    proxy &&
    new EnvHttpProxyAgent({
      httpProxy: '',
      httpsProxy: proxy.url,
      noProxy: proxy.exceptions,
      connect: patience,
      // The declared type wrongly demands a port, which undici takes from the proxy's URL.
      proxyTls: patience as ProxyAgent.Options['proxyTls'],
    });

  return (url, init) => {
    const dispatcher = proxied && url.protocol === 'https:' ? proxied : direct;
    return fetch(url, { ...init, dispatcher }) as unknown as Promise<Response>;
  };
}

/** The HTTP client loads on first use, to keep the start short. */
export function createFetch(proxy?: ProxySettings): Fetch {
  let loaded: Promise<Fetch> | undefined;
  return async (url, init) => (await (loaded ??= loadFetch(proxy)))(url, init);
}
