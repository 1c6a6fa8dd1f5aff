import type { ApiError } from '../../core/errors.ts';
import { errorReply, NO_BODY, reply, withHeaders } from '../../core/http.ts';
import type { Incoming, Reply, ReplyHeaders } from '../../core/http.ts';
import { methodNotAllowed } from '../../core/methods.ts';
import type { TaggedRendition } from './cache.ts';
import { crossOriginHeaders, REFUSAL_HEADERS } from './cross-origin.ts';
import { matchesEtag, wantsPage } from './negotiate.ts';
import { refusedTokenPage } from './refusal-page.ts';

const METHODS = ['GET', 'HEAD', 'OPTIONS'];

function policyOf({ policy }: TaggedRendition, origins: readonly string[]): string | undefined {
  if (origins.length === 0) return policy;
  const framing = `frame-ancestors ${origins.join(' ')}`;
  return policy ? `${policy}; ${framing}` : framing;
}

function sharedHeaders(cacheControl: string, outcome: string): ReplyHeaders {
  const headers = crossOriginHeaders(outcome);
  headers['cache-control'] = cacheControl;
  headers.vary = 'Accept-Encoding';
  return headers;
}

function withContent(
  status: number,
  headers: ReplyHeaders,
  rendition: TaggedRendition,
  origins: readonly string[],
): Reply {
  const policy = policyOf(rendition, origins);
  headers['content-type'] = rendition.contentType;
  headers['content-length'] = String(rendition.body.length);
  headers['x-content-type-options'] = 'nosniff';
  if (rendition.gzipped) headers['content-encoding'] = 'gzip';
  if (policy) headers['content-security-policy'] = policy;
  return { status, headers, body: rendition.body };
}

export function cacheableReply(
  request: Incoming,
  rendition: TaggedRendition,
  origins: readonly string[],
  cacheControl: string,
): Reply {
  const outcome = `graphic${rendition.description}`;
  const headers = sharedHeaders(cacheControl, outcome);
  headers.etag = rendition.etag;
  if (matchesEtag(request.headers['if-none-match'], rendition.etag)) {
    return { status: 304, headers, body: NO_BODY };
  }
  return withContent(200, headers, rendition, origins);
}

/** A graphic that stands in for one that could not be made. */
export function noticeReply(
  error: ApiError,
  rendition: TaggedRendition,
  origins: readonly string[],
): Reply {
  const headers = sharedHeaders('no-store', `refused${rendition.description}`);
  headers['retry-after'] = String(error.retryAfterSeconds ?? 30);
  return withContent(error.status, headers, rendition, origins);
}

export function rateLimitedReply(retryAfterSeconds: number): Reply {
  return reply(429, '', { ...REFUSAL_HEADERS, 'retry-after': String(retryAfterSeconds) });
}

export function refusalReply(request: Incoming, error: ApiError): Reply {
  if (error.status === 401 && wantsPage(request))
    return withHeaders(refusedTokenPage(error), REFUSAL_HEADERS);
  const wait = error.status === 503 && { 'retry-after': String(error.retryAfterSeconds ?? 1) };
  return errorReply(error, { ...REFUSAL_HEADERS, ...wait });
}

export function otherMethodReply(method: string): Reply {
  if (method !== 'OPTIONS') return withHeaders(methodNotAllowed(METHODS), REFUSAL_HEADERS);
  return reply(204, '', {
    ...REFUSAL_HEADERS,
    allow: METHODS.join(', '),
    'access-control-allow-methods': METHODS.join(', '),
    'access-control-allow-headers': '*',
    'access-control-max-age': '86400',
  });
}
