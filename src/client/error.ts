/** The server's own codes, and two for when its answer did not arrive. */
export type ErrorCode =
  | 'invalid_request'
  | 'unknown_place'
  | 'unauthorized'
  | 'passcode_required'
  | 'invalid_token'
  | 'expired_token'
  | 'terms_not_accepted'
  | 'forbidden'
  | 'too_many_api_keys'
  | 'too_many_embed_configs'
  | 'too_many_widgets'
  | 'not_found'
  | 'method_not_allowed'
  | 'body_too_large'
  | 'rate_limited'
  | 'internal_error'
  | 'not_implemented'
  | 'signing_disabled'
  | 'busy'
  | 'weather_unavailable'
  | 'store_unavailable'
  /** No reply came, or not in time. */
  | 'unreachable'
  /** Something other than Weatherglass replied, such as a proxy. */
  | 'unexpected_reply';

interface ErrorDetails {
  status?: number;
  field?: string;
  retryAfterSeconds?: number;
  cause?: unknown;
}

/** Why a call failed. Switch on `code`; `message` is for people. */
export class WeatherglassError extends Error {
  override readonly name = 'WeatherglassError';
  readonly code: ErrorCode;
  /** The HTTP status, if a reply came. */
  readonly status: number | undefined;
  /** The field of the spec that is to blame. */
  readonly field: string | undefined;
  /** How long the server asked to be left alone. */
  readonly retryAfterSeconds: number | undefined;
  /** Whether the same call may work later, with nothing changed on your side. */
  readonly retryable: boolean;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    const { status } = details;
    this.code = code;
    this.status = status;
    this.field = details.field;
    this.retryAfterSeconds = details.retryAfterSeconds;
    this.retryable = status === undefined || status === 408 || status === 429 || status >= 500;
  }
}
