// Reads the body that makes or changes a widget.
import { knownFields, validate } from '../accounts/fields.ts';
import { asKeywords, asList, readOrigin } from '../accounts/key-request.ts';
import { refuseMisspeltRestriction } from '../accounts/key-request.ts';
import { ApiError, invalidRequest, type Warning } from '../core/errors.ts';
import { coerceText } from '../core/text.ts';
import type { Abilities } from '../embeds/request/presentation.ts';
import { readMintRequest } from '../embeds/request/read.ts';
import type { Draft } from '../kinds/kind.ts';
import { type QueryField, widgetChangeSchema } from './schemas.ts';

/** What was not sent is `undefined`. */
export interface WidgetRequest {
  draft: Draft | undefined;
  name: string | undefined;
  allow: QueryField[] | undefined;
  origins: string[] | undefined;
  warnings: Warning[];
}

function readDraft(
  spec: Record<string, unknown>,
  abilities: Abilities,
  warnings: Warning[],
): Draft {
  const mint = readMintRequest(spec, abilities, { forEveryFormat: true });
  warnings.push(...mint.warnings);
  if (mint.ttlSeconds !== undefined) {
    const message = '"ttl_seconds" was ignored: a widget lasts until it is removed.';
    warnings.push({ code: 'ignored_field', field: 'ttl_seconds', message });
  }
  return mint.draft;
}

/** Throws `invalid_request`, naming the field to blame. */
export function readWidgetRequest(
  sent: Record<string, unknown>,
  abilities: Abilities,
): WidgetRequest {
  const warnings: Warning[] = [];
  const fields = knownFields(widgetChangeSchema, sent, warnings);
  refuseMisspeltRestriction(warnings);
  if (fields.spec === undefined && 'kind' in sent) {
    throw invalidRequest('Put the graphic’s fields in "spec": {"spec":{"kind":…}}.', 'spec');
  }
  const body = validate(widgetChangeSchema, {
    spec: fields.spec,
    name: coerceText(fields.name),
    allow: asKeywords(fields.allow),
    allowed_origins: asList(fields.allowed_origins),
  });
  return {
    draft: body.spec && readDraft(body.spec, abilities, warnings),
    name: body.name,
    allow: body.allow && [...new Set(body.allow)],
    origins: body.allowed_origins && [...new Set(body.allowed_origins.map(readOrigin))],
    warnings,
  };
}

/** Throws `forbidden` for an origin that the caller's key lacks. An empty `bound` admits any. */
export function requireWithinBound({ origins }: WidgetRequest, bound: readonly string[]): void {
  const foreign = bound.length > 0 && origins?.find((origin) => !bound.includes(origin));
  if (!foreign) return;
  const message = `This key's allowed_origins do not include ${foreign}.`;
  throw new ApiError('forbidden', message, { field: 'allowed_origins' });
}

/** Those of `origins` that `bound` admits. No origins would mean any, so then it gives `bound`. */
export function narrowOrigins(origins: readonly string[], bound: readonly string[]): string[] {
  const admitted = origins.filter((origin) => bound.length === 0 || bound.includes(origin));
  return admitted.length > 0 ? admitted : [...bound];
}
