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

/** Some proxies escape even a dot. Undone here, a token has one spelling and one rate limit. */
function unescapeToken(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/%([2-7][\da-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

export function tokenIn(query: string): string {
  const alone = query.startsWith('t=') && !query.includes('&');
  const parameter = alone ? query : query.split('&').find((pair) => pair.startsWith('t='));
  return unescapeToken(parameter?.slice(2) ?? '');
}
