// The headers that let a page on any origin show a render, and learn how it went.
import type { ReplyHeaders } from '../../core/http.ts';

/** `outcome` is `graphic` or `refused`, with what `outcome.ts` adds. */
export function crossOriginHeaders(outcome: string): ReplyHeaders {
  return {
    'access-control-allow-origin': '*',
    'access-control-expose-headers': 'Retry-After, Date',
    // EMBEDDABLE, spelled out: a spread would slow every render.
    'cross-origin-embedder-policy': 'require-corp',
    'cross-origin-resource-policy': 'cross-origin',
    'server-timing': outcome,
    'timing-allow-origin': '*',
  };
}

export const REFUSAL_HEADERS: Readonly<ReplyHeaders> = crossOriginHeaders('refused');
