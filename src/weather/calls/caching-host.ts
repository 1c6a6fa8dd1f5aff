import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Clock } from '../../core/clock.ts';
import { HOUR_MS } from '../../core/time.ts';
import type { CallOptions, Host, HostReply } from './host.ts';

const COPIES_KEPT = 2000;
/** A mistaken `Expires` must not freeze a place's weather. */
const LONGEST_EXPIRY_MS = 3 * HOUR_MS;
const NOT_MODIFIED = 304;

interface Copy {
  /** The JSON, which takes a tenth of the memory this way. */
  deflated: Buffer;
  expires: number;
  lastModified: string | null;
}

export interface CachingOptions extends CallOptions {
  /** Asks whether the copy still holds even before it expires. */
  revalidate?: boolean;
}

export interface CachingHost extends Host {
  get(url: URL, options: CachingOptions): Promise<HostReply>;
}

/** Measured from the reply's own `Date`, so that the two clocks need not agree. */
function expiryOf(headers: Headers, now: number): number {
  const sent = Date.parse(headers.get('date') ?? '') || now;
  const life = Date.parse(headers.get('expires') ?? '') - sent || 0;
  return now + Math.min(life, LONGEST_EXPIRY_MS);
}

function replyOf({ deflated }: Copy): HostReply {
  const body: unknown = JSON.parse(inflateRawSync(deflated).toString());
  return { status: 200, headers: new Headers(), body };
}

/** Keeps each reply until its `Expires`, and then asks only for what has changed. */
export function withCaching(host: Host, clock: Clock): CachingHost {
  const copies = new LRUCache<string, Copy>({ max: COPIES_KEPT });
  const underWay = new Map<string, Promise<HostReply>>();

  async function renew(url: URL, options: CallOptions, kept?: Copy): Promise<HostReply> {
    const condition = kept?.lastModified && {
      headers: { 'if-modified-since': kept.lastModified },
      expectedStatuses: [NOT_MODIFIED, ...(options.expectedStatuses ?? [])],
    };
    const reply = await host.get(url, { ...options, ...condition });
    const expires = expiryOf(reply.headers, clock.now());
    if (kept && reply.status === NOT_MODIFIED) {
      copies.set(url.href, { ...kept, expires });
      return replyOf(kept);
    }
    if (reply.status < 300) {
      const deflated = deflateRawSync(JSON.stringify(reply.body), { level: 1 });
      copies.set(url.href, { deflated, expires, lastModified: reply.headers.get('last-modified') });
    }
    return reply;
  }

  return {
    async get(url, options) {
      // Two data sets may want the same reply at once.
      while (underWay.has(url.href)) await underWay.get(url.href)?.catch(() => undefined);

      const kept = copies.get(url.href);
      if (kept && clock.now() < kept.expires && !options.revalidate) return replyOf(kept);
      const reply = renew(url, options, kept).finally(() => underWay.delete(url.href));
      underWay.set(url.href, reply);
      return reply;
    },
    isFailing: () => host.isFailing(),
  };
}
