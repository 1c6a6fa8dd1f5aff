import type { IncomingMessage } from 'node:http';
import type { Log } from '../../core/log.ts';
import { inRanges } from '../../limits/address.ts';
import type { Settings } from '../settings/index.ts';

/** Names a setting that a proxied request shows to be missing. Each is named once. */
export function createProxyWarner(
  { trustedProxies, baseUrl, baseUrlIsSet }: Settings,
  log: Log,
): (request: IncomingMessage) => void {
  let watchesBaseUrl = !baseUrlIsSet;
  let watchesProxies = true;
  /** Spares the render path from parsing the same proxy's address again and again. */
  let lastTrustedPeer: string | undefined;

  function findProxyProblem(peer: string, sendsForwardedFor: boolean): string | undefined {
    const effect = 'so all its visitors share one set of address limits';
    if (peer !== lastTrustedPeer && !inRanges(peer, trustedProxies)) {
      return (
        `A request came through a proxy at ${peer}, which is not trusted, ${effect}. ` +
        'If the proxy is yours, add it to WEATHERGLASS_TRUSTED_PROXIES.'
      );
    }
    lastTrustedPeer = peer;
    if (sendsForwardedFor) return undefined;
    return (
      `The proxy at ${peer} sends no X-Forwarded-For, ${effect}. ` +
      'WEATHERGLASS_TRUSTED_PROXIES needs that header.'
    );
  }

  return ({ headers, socket }) => {
    const forwardedFor = headers['x-forwarded-for'];
    const proxyHeader =
      forwardedFor ??
      headers.forwarded ??
      headers['x-real-ip'] ??
      headers['x-forwarded-proto'] ??
      headers['x-forwarded-host'];
    if (proxyHeader === undefined || socket.remoteAddress === undefined) return;

    if (watchesBaseUrl) {
      watchesBaseUrl = false;
      log.warn(
        {},
        `A request came through a proxy, but signed URLs and links start with ${baseUrl}. ` +
          'Set WEATHERGLASS_BASE_URL to the public address.',
      );
    }
    const problem =
      watchesProxies && findProxyProblem(socket.remoteAddress, forwardedFor !== undefined);
    if (problem) {
      watchesProxies = false;
      log.warn({}, problem);
    }
  };
}
