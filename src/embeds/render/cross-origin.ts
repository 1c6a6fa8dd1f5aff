// The headers that let a page on any origin show a render, and learn how it went.
import type { ReplyHeaders } from '../../core/http.ts';
import type { Size } from '../../graphics/layout/size.ts';

/**
 * A frame hides its status from the page, but not its `Server-Timing`. So `<weather-glass>` reads
 * the outcome and the usual size from there, and needs no second request.
 */
export function describeOutcome(outcome: 'graphic' | 'refused', size?: Size): string {
  return size ? `${outcome};desc=${size.width}x${size.height}` : outcome;
}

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

export const REFUSAL_HEADERS: Readonly<ReplyHeaders> = crossOriginHeaders(
  describeOutcome('refused'),
);
