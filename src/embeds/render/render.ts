import { LRUCache } from 'lru-cache';
import { createPhrasebook } from '../../languages/index.ts';
import type { Clock } from '../../core/clock.ts';
import { ApiError, isApiError, toApiError } from '../../core/errors.ts';
import type { Handler, Incoming, Reply } from '../../core/http.ts';
import type { Log } from '../../core/log.ts';
import type { Notice } from '../../graphics/graphic.ts';
import type { RateLimit } from '../../limits/rate-limit.ts';
import type { Weather } from '../../weather/index.ts';
import { fixedGraphic } from '../depict.ts';
import { liveGraphic } from '../live.ts';
import type { Spec } from '../spec.ts';
import type { Grant, Tokens } from '../tokens.ts';
import { createIntake } from './intake.ts';
import { acceptsGzip, tokenIn } from './negotiate.ts';
import { keyed, type Keyed, type Renditions } from './renditions.ts';
import { graphicReply, noticeReply, otherMethodReply } from './replies.ts';
import { rateLimitedReply, refusalReply } from './replies.ts';

const REMEMBERED_TOKENS = 5_000;

/** Data that is about to go stale still counts as this fresh, so that caches absorb a crowd. */
const LEAST_FRESHNESS_MS = 30_000;

/** 70 bits of the signature. V8 copies a slice this short, and so lets go of the URL. */
const TOKEN_ID_LENGTH = 12;

export interface RenderParts {
  cacheSeconds: number;
  addressLimit: RateLimit;
  tokenLimit: RateLimit;
  tokens: Tokens;
  renditions: Renditions;
  weather: Weather;
  clock: Clock;
  log: Log;
}

/** A verified token, and what it last showed. */
interface Embed {
  id: string;
  token: string;
  grant: Grant;
  subject: Keyed | undefined;
  freshUntil: number;
}

function newEmbed(id: string, token: string, grant: Grant): Embed {
  if (grant.spec.place) return { id, token, grant, subject: undefined, freshUntil: 0 };
  const subject = keyed(fixedGraphic(grant.spec), false);
  return { id, token, grant, subject, freshUntil: Infinity };
}

function unavailableNotice(spec: Spec): Notice {
  const { kind, theme, format, width, height, lang, units } = spec;
  const presentation = { theme, format, width, height, motion: false, lang, units };
  return {
    kind: 'notice',
    insteadOf: kind,
    message: createPhrasebook(lang)('common.unavailable'),
    ...presentation,
  };
}

/** The whole render route. It touches no database. */
export function createRender(parts: RenderParts): Handler {
  const { cacheSeconds, addressLimit, tokenLimit, tokens, renditions, clock, log } = parts;
  const verified = new LRUCache<string, Embed>({ max: REMEMBERED_TOKENS });
  const mayRemember = createIntake(clock);

  function embedOf(token: string): Embed {
    // Looked up by the short id, since hashing the whole token costs more than comparing it.
    const id = token.slice(-TOKEN_ID_LENGTH);
    let embed = verified.get(id);
    if (embed?.token !== token) {
      embed = newEmbed(id, token, tokens.verify(token));
      if (mayRemember()) verified.set(id, embed);
    }
    if (clock.now() < embed.grant.expires * 1000) return embed;
    throw new ApiError('expired_token', 'The token has expired. Mint a new signed URL.');
  }

  async function refresh(embed: Embed): Promise<Keyed> {
    const { graphic, freshUntil } = await liveGraphic(embed.grant.spec, parts);
    embed.subject = keyed(graphic, true);
    embed.freshUntil = freshUntil;
    return embed.subject;
  }

  function maxAge({ grant, freshUntil }: Embed): number {
    const now = clock.now();
    const freshness = Math.max(LEAST_FRESHNESS_MS, freshUntil - now);
    const life = Math.min(grant.expires * 1000 - now, freshness);
    return Math.max(0, Math.min(cacheSeconds, Math.floor(life / 1000)));
  }

  async function show(request: Incoming, embed: Embed): Promise<Reply> {
    const gzip = acceptsGzip(request.headers['accept-encoding']);
    const { network } = request.client;
    const { spec, origins } = embed.grant;
    try {
      const subject = (clock.now() < embed.freshUntil && embed.subject) || (await refresh(embed));
      const rendition = await renditions(subject, gzip, network);
      return graphicReply(request, rendition, origins, maxAge(embed));
    } catch (error) {
      if (!isApiError(error) || error.code !== 'weather_unavailable') throw error;
      const notice = await renditions(keyed(unavailableNotice(spec), true), gzip, network);
      return noticeReply(error, notice, origins);
    }
  }

  return async (request) => {
    const { method } = request;
    if (method !== 'GET' && method !== 'HEAD') return otherMethodReply(method);
    try {
      const byAddress = await addressLimit.take(request.client.network);
      if (!byAddress.allowed) return rateLimitedReply(byAddress.resetSeconds);
      const embed = embedOf(tokenIn(request.query));
      const byToken = await tokenLimit.take(embed.id);
      if (!byToken.allowed) return rateLimitedReply(byToken.resetSeconds);
      return await show(request, embed);
    } catch (error) {
      return refusalReply(request, toApiError(error, log));
    }
  };
}
