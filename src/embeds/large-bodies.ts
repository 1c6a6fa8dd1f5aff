// Only a route needs a large body, and only a caller who may mint gets to send one.
import { ApiError, isApiError } from '../core/errors.ts';
import type { Incoming } from '../core/http.ts';
import { isRecord, readJsonBody } from '../core/json-body.ts';
import { cleanFieldName } from '../kinds/fields/coerce.ts';
import { type Identify, requirePermission } from './callers.ts';
import { hasMintsLeft, type MintLimitParts } from './mint-limits.ts';

export const MAX_BODY_BYTES = 16 * 1024;
export const MAX_ROUTE_BODY_BYTES = 1024 * 1024;

type Scope = Parameters<typeof requirePermission>[1];

export function bodyTooLarge(limit = MAX_BODY_BYTES): ApiError {
  const message =
    limit === MAX_BODY_BYTES
      ? 'The body is over 16 KiB. Only a mint or a widget with a "route" may be larger, from a known caller within its rate limit.'
      : 'The body is over 1 MiB. Send a long route as a polyline, or with fewer points.';
  return new ApiError('body_too_large', message);
}

/** Judges by the headers alone, and counts nothing. */
export async function maySendRoute(
  parts: MintLimitParts & { identify: Identify },
  request: Incoming,
  scope: Scope,
): Promise<boolean> {
  try {
    const caller = await parts.identify(request);
    requirePermission(caller, scope);
    return parts.signing && (await hasMintsLeft(parts, request, caller));
  } catch (error) {
    if (isApiError(error) && error.status < 500) return false;
    throw error;
  }
}

function findField(body: unknown, name: string): unknown {
  if (!isRecord(body)) return undefined;
  return Object.entries(body).find(([sent]) => cleanFieldName(sent) === name)?.[1] ?? undefined;
}

/**
 * Reads a body that is a mint, or has one in the field `within`. A mistake in a small body costs the
 * caller nothing, but a large one takes work to read, so `count` is called first.
 */
export async function readMintBody(
  request: Incoming,
  count: () => Promise<void>,
  within?: string,
): Promise<Record<string, unknown>> {
  if (request.body.length <= MAX_BODY_BYTES) return readJsonBody(request);
  await count();
  let body: Record<string, unknown>;
  try {
    body = readJsonBody(request);
  } catch (error) {
    // Someone who pasted a file into JSON needs to hear of its quotes, not of its size.
    throw Buffer.from(request.body).includes('"route"') ? error : bodyTooLarge();
  }
  if (findField(within ? findField(body, within) : body, 'route') === undefined)
    throw bodyTooLarge();
  return body;
}
