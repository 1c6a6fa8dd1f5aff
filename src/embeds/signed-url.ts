import { isoSeconds, unixSeconds, type Clock } from '../core/clock.ts';
import type { Spec } from '../kinds/kind.ts';
import type { MintReply } from './request/schema.ts';
import type { Tokens } from './tokens.ts';

export const MINT_PATH = '/api/weather-graphics/signed-url';
export const RENDER_PATH = '/api/weather-graphics/render';

/** For tools that want a file ending. It changes nothing: the token decides the format. */
export const RENDER_ENDINGS = ['png', 'svg', 'html', 'json', 'txt'] as const;
export const RENDER_PATHS: ReadonlySet<string> = new Set([
  RENDER_PATH,
  ...RENDER_ENDINGS.map((ending) => `${RENDER_PATH}.${ending}`),
]);

export interface UrlSettings {
  baseUrl: string;
  ttlMin: number;
  ttlMax: number;
}

export type SignUrl = (spec: Spec, ttlSeconds?: number, origins?: readonly string[]) => MintReply;

export function createUrlSigner(settings: UrlSettings, tokens: Tokens, clock: Clock): SignUrl {
  const { baseUrl, ttlMin, ttlMax } = settings;
  return (spec, ttlSeconds = ttlMax, origins = []) => {
    const lifetime = Math.min(ttlMax, Math.max(ttlMin, Math.floor(ttlSeconds)));
    const expires = unixSeconds(clock) + lifetime;
    return {
      signed_url: `${baseUrl}${RENDER_PATH}?t=${tokens.sign({ spec, expires, origins })}`,
      expires_at: isoSeconds(expires * 1000),
      ttl_seconds: lifetime,
    };
  };
}
