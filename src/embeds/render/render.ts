import { LRUCache } from 'lru-cache';
import { ApiError, isApiError, toApiError } from '../../core/errors.ts';
import type { Handler, Incoming, Reply } from '../../core/http.ts';
import type { Log } from '../../core/log.ts';
import { loadGraphic, type LoadedGraphic, unavailableGraphic } from '../../kinds/graphic.ts';
import type { Dependencies } from '../../kinds/kind.ts';
import type { RateLimit } from '../../limits/rate-limit.ts';
import type { Grant, Tokens } from '../tokens.ts';
import { createCacheAdmission } from './admission.ts';
import { acceptsGzip, tokenIn } from './negotiate.ts';
import { allowStaleInNginx, skipQueueInNginx } from './nginx.ts';
import { type KeyedGraphic, keyGraphic, type Renditions } from './renditions.ts';
import { cacheableReply, noticeReply, otherMethodReply } from './replies.ts';
import { rateLimitedReply, refusalReply } from './replies.ts';

const REMEMBERED_TOKENS = 5_000;

/** Data that is about to go stale still counts as this fresh, so that caches absorb a crowd. */
const LEAST_FRESHNESS_MS = 30_000;

/** 70 bits of the signature. V8 copies a slice this short, and so lets go of the URL. */
const TOKEN_ID_LENGTH = 12;

export interface RenderParts extends Dependencies {
  cacheSeconds: number;
  addressLimit: RateLimit;
  tokenLimit: RateLimit;
  tokens: Tokens;
  renditions: Renditions;
  log: Log;
}

/** A verified token, and what it last showed. */
interface Embed {
  id: string;
  token: string;
  grant: Grant;
  shown: KeyedGraphic | undefined;
  freshUntil: number;
  expiresAt: number;
}

function remember(
  embed: Embed,
  { graphic, freshUntil, expiresAt = Infinity }: LoadedGraphic,
): KeyedGraphic {
  embed.shown = keyGraphic(graphic, freshUntil !== Infinity);
  embed.freshUntil = freshUntil;
  embed.expiresAt = expiresAt;
  return embed.shown;
}

/** The whole render route. It needs no database. */
export function createRender(parts: RenderParts): Handler {
  const { cacheSeconds, addressLimit, tokenLimit, tokens, renditions, clock, log } = parts;
  const verified = new LRUCache<string, Embed>({ max: REMEMBERED_TOKENS });
  const mayRemember = createCacheAdmission(clock);

  function embedOf(token: string): Embed {
    // Looked up by the short id, since hashing the whole token costs more than comparing it.
    const id = token.slice(-TOKEN_ID_LENGTH);
    let embed = verified.get(id);
    if (embed?.token !== token) {
      embed = {
        id,
        token,
        grant: tokens.verify(token),
        shown: undefined,
        freshUntil: 0,
        expiresAt: Infinity,
      };
      if (mayRemember()) verified.set(id, embed);
    }
    if (clock.now() < embed.grant.expires * 1000) return embed;
    throw new ApiError('expired_token', 'The token has expired. Mint a new signed URL.');
  }

  function maxAge({ grant, freshUntil, expiresAt }: Embed): number {
    const now = clock.now();
    const freshness = Math.max(LEAST_FRESHNESS_MS, freshUntil - now);
    const life = Math.min(grant.expires * 1000 - now, expiresAt - now, freshness);
    return Math.max(0, Math.min(cacheSeconds, Math.floor(life / 1000)));
  }

  /** Until the token ends. What has an expiry of its own, as warnings do, is never shown stale. */
  function staleSeconds({ grant, expiresAt }: Embed, freshSeconds: number): number {
    if (expiresAt !== Infinity) return 0;
    return Math.floor(grant.expires - clock.now() / 1000) - freshSeconds;
  }

  async function show(request: Incoming, embed: Embed): Promise<Reply> {
    const gzip = acceptsGzip(request.headers['accept-encoding']);
    const { network } = request.client;
    const { spec, origins } = embed.grant;
    try {
      let { shown } = embed;
      if (!shown || clock.now() >= embed.freshUntil) {
        const loading = loadGraphic(spec, parts);
        shown = remember(embed, loading instanceof Promise ? await loading : loading);
      }
      const rendition = await renditions(shown, gzip, network);
      const freshSeconds = maxAge(embed);
      const cacheControl = `public, max-age=${freshSeconds}, must-revalidate`;
      const reply = cacheableReply(request, rendition, origins, cacheControl);
      return allowStaleInNginx(request, reply, staleSeconds(embed, freshSeconds));
    } catch (error) {
      if (!isApiError(error) || error.code !== 'weather_unavailable') throw error;
      const notice = await renditions(keyGraphic(unavailableGraphic(spec), true), gzip, network);
      return skipQueueInNginx(request, noticeReply(error, notice, origins));
    }
  }

  return async (request) => {
    const { method } = request;
    if (method !== 'GET' && method !== 'HEAD') return otherMethodReply(method);
    try {
      const byAddress = await addressLimit.take(request.client.network);
      // This refusal leaves nothing in nginx, so that one address cannot flood the cache.
      if (!byAddress.allowed) return rateLimitedReply(byAddress.resetSeconds);
      const embed = embedOf(tokenIn(request.query));
      const byToken = await tokenLimit.take(embed.id);
      if (byToken.allowed) return await show(request, embed);
      return skipQueueInNginx(request, rateLimitedReply(byToken.resetSeconds));
    } catch (error) {
      return skipQueueInNginx(request, refusalReply(request, toApiError(error, log)));
    }
  };
}
