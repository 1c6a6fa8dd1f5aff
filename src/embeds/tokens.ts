import { randomUUID } from 'node:crypto';
import { ApiError, invalidRequest } from '../core/errors.ts';
import { isRecord } from '../core/json-body.ts';
import { DEFAULT_PRESENTATION as IMPLIED, FORMATS, SCHEMES } from '../graphics/presentation.ts';
import { presentationFields } from '../kinds/fields/presentation.ts';
import { findKind } from '../kinds/index.ts';
import type { Spec } from '../kinds/kind.ts';
import { createJwt } from './jwt.ts';
import { VERSION_1_FIELDS, VERSION_1_FORMATS, VERSION_1_KINDS } from './version-1.ts';

export const MAX_TOKEN_LENGTH = 4096;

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

/** A token is version 1 whenever it can be, so that an older instance still serves it. */
function claimsVersionOf(spec: Spec): 1 | 2 {
  const hasNewField = Object.entries(spec).some(
    ([name, value]: [string, unknown]) => value !== undefined && !VERSION_1_FIELDS.has(name),
  );
  return !hasNewField && VERSION_1_KINDS.has(spec.kind) && VERSION_1_FORMATS.has(spec.format)
    ? 1
    : 2;
}

/** False for what a later release minted, as in a rolling upgrade. Drawing it would mislead. */
export function isUnderstood(spec: Spec): boolean {
  const kind = findKind(spec.kind);
  if (!kind || !FORMATS.includes(spec.format)) return false;
  if (spec.scheme && !SCHEMES.includes(spec.scheme)) return false;
  for (const name in spec) {
    if (name !== 'kind' && !(name in presentationFields) && !(name in kind.fields)) return false;
  }
  return true;
}

/** Defaults are left out, to keep URLs short. */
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
        v: claimsVersionOf(spec),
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
      if (typeof claims?.exp !== 'number' || !isRecord(claims.spec)) {
        throw new ApiError(
          'invalid_token',
          'The token is missing or altered. Use the signed URL exactly as it was minted.',
        );
      }
      const spec = withImplied(claims.spec);
      if ((claims.v !== 1 && claims.v !== 2) || !isUnderstood(spec)) {
        const message =
          'This server cannot draw what the token asks for. A later release minted it.';
        throw new ApiError('invalid_token', message);
      }
      return { spec, expires: claims.exp, origins: (claims.origins as string[] | undefined) ?? [] };
    },
  };
}
