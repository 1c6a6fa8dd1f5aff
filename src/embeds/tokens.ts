import { randomUUID } from 'node:crypto';
import { ApiError, invalidRequest } from '../core/errors.ts';
import { isRecord } from '../core/json-body.ts';
import { createJwt } from './jwt.ts';
import type { Spec } from './spec.ts';

export const MAX_TOKEN_LENGTH = 4096;

const CLAIMS_VERSION = 1;

/** What version 1 leaves out, to keep URLs short. Live tokens rely on these values. */
const IMPLIED = { format: 'html', motion: true, lang: 'en', units: 'metric' } as const;

/** What a token entitles its holder to. */
export interface Grant {
  spec: Spec;
  /** Unix seconds. */
  expires: number;
  /** Who may frame the graphic. Empty: anyone. */
  origins: readonly string[];
}

export interface Tokens {
  sign(grant: Grant): string;
  /** Throws `invalid_token`. The caller checks `expires`. */
  verify(token: string): Grant;
}

function withoutImplied(spec: Spec): object {
  const implied: Record<string, unknown> = IMPLIED;
  return Object.fromEntries(Object.entries(spec).filter(([key, value]) => implied[key] !== value));
}

/** Fills the gaps in place, to spare each new token a copy. */
function withImplied(spec: Partial<Spec>): Spec {
  spec.format ??= IMPLIED.format;
  spec.motion ??= IMPLIED.motion;
  spec.lang ??= IMPLIED.lang;
  spec.units ??= IMPLIED.units;
  return spec as Spec;
}

export function createTokens(secrets: readonly string[]): Tokens {
  const jwt = createJwt(secrets);

  return {
    sign({ spec, expires, origins }) {
      const token = jwt.sign({
        v: CLAIMS_VERSION,
        exp: expires,
        // Two mints in one second must not share a token, and with it a render limit.
        jti: randomUUID().slice(-12),
        spec: withoutImplied(spec),
        origins: origins.length > 0 ? origins : undefined,
      });
      if (token.length <= MAX_TOKEN_LENGTH) return token;
      throw invalidRequest(
        `The token would be ${token.length} bytes, and ${MAX_TOKEN_LENGTH} is the most. ` +
          'Shorten the labels, or use a key with fewer allowed origins.',
      );
    },

    verify(token) {
      const claims = token.length <= MAX_TOKEN_LENGTH ? jwt.verify(token) : undefined;
      if (
        claims?.v !== CLAIMS_VERSION ||
        typeof claims.exp !== 'number' ||
        !isRecord(claims.spec)
      ) {
        throw new ApiError(
          'invalid_token',
          'The token is missing or altered. Use the signed URL exactly as it was minted.',
        );
      }
      return {
        spec: withImplied(claims.spec),
        expires: claims.exp,
        origins: (claims.origins as string[] | undefined) ?? [],
      };
    },
  };
}
