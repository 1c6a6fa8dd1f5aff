import type { Incoming } from '../../core/http.ts';

const CODING = /(?:^|,)\s*(gzip|\*)\s*(?:;\s*q\s*=\s*([\d.]+))?\s*(?=,|$)/gi;

export function acceptsGzip(acceptEncoding = ''): boolean {
  if (acceptEncoding === 'gzip' || acceptEncoding.startsWith('gzip,')) return true;
  const offers = [...acceptEncoding.matchAll(CODING)];
  const offer = offers.find(([, coding]) => coding !== '*') ?? offers[0];
  return offer !== undefined && Number(offer[2] ?? 1) > 0;
}

/** Weak comparison, since a proxy that recompresses marks the tag with `W/`. */
export function matchesEtag(ifNoneMatch: string | undefined, etag: string): boolean {
  return ifNoneMatch !== undefined && (ifNoneMatch === '*' || ifNoneMatch.includes(etag));
}

/** Whether a person will see the reply, in a frame or a tab. */
export function wantsPage({ headers }: Incoming): boolean {
  const destination = headers['sec-fetch-dest'];
  if (destination === 'iframe' || destination === 'document') return true;
  return headers.accept?.includes('text/html') ?? false;
}

export function tokenIn(query: string): string {
  const alone = query.startsWith('t=') && !query.includes('&');
  if (alone) return query.slice(2);
  // Not percent-decoded: a token has one spelling.
  const parameter = query.split('&').find((pair) => pair.startsWith('t='));
  return parameter?.slice(2) ?? '';
}
