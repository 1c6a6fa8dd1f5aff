import type { z } from 'zod';
import { ERROR_STATUS, type ErrorCode } from '../../core/errors.ts';
import type { BODIES, HEADERS, REPLIES } from './schemas.ts';

export type CallerKind = 'session' | 'key' | 'server';

export interface SuccessResponse {
  description: string;
  json?: keyof typeof REPLIES;
  /** Media types other than JSON. */
  media?: readonly string[];
  headers?: readonly (keyof typeof HEADERS)[];
}

/** One method of one route. The OpenAPI document and the reference page are both made from these. */
export interface Operation {
  id: string;
  method: 'GET' | 'HEAD' | 'POST' | 'PATCH' | 'DELETE';
  path: string;
  summary: string;
  description: string;
  /** Who may call it. Absent: anyone. */
  callers?: readonly CallerKind[];
  /** Those that `path` names are in the path, the rest in the query. */
  parameters?: z.ZodObject;
  body?: { schema: keyof typeof BODIES; example: object };
  outcomes: Readonly<Record<number, SuccessResponse>>;
  /** Besides those that follow from having `callers` or a `body`. */
  errors?: readonly ErrorCode[];
}

export interface Topic {
  name: string;
  description: string;
  operations: readonly Operation[];
}

export interface DocumentedResponse extends Partial<SuccessResponse> {
  status: number;
  errors: ErrorCode[];
}

/** Every status that an operation can give, but for the 500 that any can. */
export function listResponses({
  callers,
  body,
  outcomes,
  errors = [],
}: Operation): DocumentedResponse[] {
  const codes: ErrorCode[] = [];
  if (body) codes.push('invalid_request', 'body_too_large');
  if (callers) codes.push('unauthorized', 'forbidden', 'store_unavailable');
  codes.push(...errors);
  const statuses = new Set(Object.keys(outcomes).map(Number));
  for (const code of codes) statuses.add(ERROR_STATUS[code]);
  return [...statuses]
    .sort((a, b) => a - b)
    .map((status) => ({
      status,
      ...outcomes[status],
      errors: codes.filter((code) => ERROR_STATUS[code] === status),
    }));
}
