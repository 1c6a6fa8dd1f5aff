import type { Log } from './log.ts';

export const ERROR_STATUS = {
  invalid_request: 400,
  unknown_place: 400,
  unauthorized: 401,
  passcode_required: 401,
  invalid_token: 401,
  expired_token: 401,
  terms_not_accepted: 403,
  forbidden: 403,
  too_many_api_keys: 403,
  too_many_embed_configs: 403,
  too_many_widgets: 403,
  not_found: 404,
  method_not_allowed: 405,
  body_too_large: 413,
  rate_limited: 429,
  internal_error: 500,
  not_implemented: 501,
  signing_disabled: 503,
  busy: 503,
  weather_unavailable: 503,
  store_unavailable: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

export interface ErrorDetails {
  /** The request field to blame. */
  field?: string;
  retryAfterSeconds?: number;
  /** For the log; never shown to the caller. */
  cause?: unknown;
}

/** A refusal whose message is fit for the caller to read. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly code: ErrorCode;
  readonly status: number;
  readonly field: string | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.status = ERROR_STATUS[code];
    this.field = details.field;
    this.retryAfterSeconds = details.retryAfterSeconds;
  }
}

/** Use this, not `instanceof`: Astro's bundle holds a second copy of the class. */
export function isApiError(error: unknown): error is ApiError {
  return error instanceof Error && error.name === 'ApiError';
}

/** A fault that the operator can fix. The command line prints its message alone and exits. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** A flaw in a request that did not fail it. It is reported with the reply. */
export interface Warning {
  code: string;
  field: string;
  message: string;
}

/** An unexpected error is logged and becomes a 500, whose message hides the details. */
export function toApiError(error: unknown, log: Log): ApiError {
  if (!isApiError(error)) {
    log.error({ err: error }, 'unexpected error');
    return new ApiError('internal_error', 'Something went wrong here. The log has the details.');
  }
  if (error.cause !== undefined) log.warn({ err: error.cause, code: error.code }, error.message);
  return error;
}

/** The error behind an error, for the log: `store_unavailable` alone does not say what failed. */
export function unwrapCause(error: unknown): unknown {
  return (error instanceof Error && error.cause) || error;
}

export function invalidRequest(message: string, field?: string): ApiError {
  return new ApiError('invalid_request', message, { field });
}
