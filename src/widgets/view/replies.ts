// A frame stays live by its `Refresh` header, so every page has one, and every error.
import { crc32 } from 'node:zlib';
import { ApiError } from '../../core/errors.ts';
import { errorReply, type Incoming, type Reply, withHeaders } from '../../core/http.ts';
import type { TaggedRendition } from '../../embeds/render/cache.ts';
import { REFUSAL_HEADERS } from '../../embeds/render/cross-origin.ts';
import { wantsPage } from '../../embeds/render/negotiate.ts';
import { refusalPage } from '../../embeds/render/refusal-page.ts';
import { cacheableReply, noticeReply } from '../../embeds/render/replies.ts';
import { CONTENT_TYPES } from '../../graphics/presentation.ts';
import type { Verdict } from '../../limits/rate-limit.ts';
import { withRefreshTarget } from './refresh.ts';

const SHORTEST_SECONDS = 30;
const LONGEST_SECONDS = 300;
const STALE_DIRECTIVES = ', stale-while-revalidate=60, stale-if-error=3600';
const REFRESH_WHEN_GONE_SECONDS = 3600;

/** In epoch milliseconds, as `loadGraphic` gives them. */
export interface Freshness {
  freshUntil: number;
  expiresAt: number | undefined;
}

export function goneError(): ApiError {
  return new ApiError('not_found', 'There is no such widget. It may have been removed.');
}

export function tooManyViewsError({ resetSeconds }: Verdict): ApiError {
  const message = 'Too many views from this address. Wait for Retry-After.';
  return new ApiError('rate_limited', message, { retryAfterSeconds: resetSeconds });
}

function maxAgeOf({ freshUntil, expiresAt = Infinity }: Freshness, now: number): number {
  const fresh = Math.max(SHORTEST_SECONDS, (freshUntil - now) / 1000);
  return Math.max(0, Math.floor(Math.min(LONGEST_SECONDS, fresh, (expiresAt - now) / 1000)));
}

/** A 304 leaves a cache its old `frame-ancestors`, so other origins need another tag. */
function tagWithOrigins(rendition: TaggedRendition, origins: readonly string[]): TaggedRendition {
  if (origins.length === 0) return rendition;
  return { ...rendition, etag: `${rendition.etag.slice(0, -1)}-${crc32(origins.join(' '))}"` };
}

export function viewReply(
  request: Incoming,
  rendition: TaggedRendition,
  origins: readonly string[],
  freshness: Freshness,
  now: number,
): Reply {
  const maxAge = maxAgeOf(freshness, now);
  const stale = freshness.expiresAt === undefined ? STALE_DIRECTIVES : '';
  const tagged = tagWithOrigins(rendition, origins);
  const reply = cacheableReply(request, tagged, origins, `public, max-age=${maxAge}${stale}`);
  const isPage = rendition.contentType === CONTENT_TYPES.html;
  if (!isPage) return reply;
  reply.headers.refresh = String(Math.max(1, maxAge));
  return withRefreshTarget(request, reply);
}

/** Says that there is no weather. As an image it is a 200, since image proxies drop an error's body. */
export function unavailableReply(
  request: Incoming,
  error: ApiError,
  notice: TaggedRendition,
  origins: readonly string[],
): Reply {
  const reply = noticeReply(error, notice, origins);
  const { 'retry-after': wait = '', ...headers } = reply.headers;
  if (!notice.contentType.startsWith('image/')) {
    return withRefreshTarget(request, withHeaders(reply, { refresh: wait }));
  }
  headers['cache-control'] = `public, max-age=${SHORTEST_SECONDS}`;
  return { status: 200, headers, body: reply.body };
}

/** Never empty: Chromium would show a page of its own, which does not refresh. */
export function viewRefusal(request: Incoming, error: ApiError): Reply {
  const isGone = error.status === 404;
  const wait = String(Math.max(1, error.retryAfterSeconds ?? SHORTEST_SECONDS));
  const headers = isGone
    ? { ...REFUSAL_HEADERS, refresh: String(REFRESH_WHEN_GONE_SECONDS) }
    : { ...REFUSAL_HEADERS, refresh: wait, 'retry-after': wait };
  if (!wantsPage(request)) return errorReply(error, headers);
  const title = isGone
    ? 'This weather widget is not available'
    : 'The weather will be back shortly';
  return withRefreshTarget(request, withHeaders(refusalPage(error.status, title), headers));
}

export function viewWhileOff(request: Incoming): Promise<Reply> {
  return Promise.resolve(viewRefusal(request, goneError()));
}
