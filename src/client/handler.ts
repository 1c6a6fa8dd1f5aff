import { WeatherglassError } from './error.ts';
import type { Kept } from './keeper.ts';
import type { Spec } from './spec.ts';

/** Picks a spec for a visitor's request. Nothing means 404. */
export type Chooser = (
  request: Request,
) => Spec | undefined | null | Promise<Spec | undefined | null>;

export type Handler = (request: Request) => Promise<Response>;

function json(status: number, body: object, headers: Record<string, string> = {}): Response {
  return new Response(JSON.stringify(body), {
    status,
    headers: { 'content-type': 'application/json', 'cache-control': 'no-store', ...headers },
  });
}

function success({ minted, secondsLeft }: Kept): Response {
  const { signed_url, expires_at, ttl_seconds } = minted;
  const expires_in = Math.max(0, Math.floor(secondsLeft() * 10) / 10);
  return json(200, { signed_url, expires_at, ttl_seconds, expires_in });
}

/** The reason is the backend's business. A visitor learns only when to come back. */
function failure({ retryable, retryAfterSeconds }: WeatherglassError): Response {
  const wait = retryAfterSeconds ? { 'retry-after': String(retryAfterSeconds) } : undefined;
  return json(retryable ? 503 : 502, { error: 'unavailable' }, wait);
}

export function createHandler(
  choice: Spec | Chooser,
  keep: (spec: Spec) => Promise<Kept>,
  onError: (error: WeatherglassError) => void,
): Handler {
  return async (request) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return json(405, { error: 'method_not_allowed' }, { allow: 'GET, HEAD' });
    }
    const spec = typeof choice === 'function' ? await choice(request) : choice;
    if (!spec) return json(404, { error: 'not_found' });
    try {
      return success(await keep(spec));
    } catch (error) {
      if (!(error instanceof WeatherglassError)) throw error;
      onError(error);
      return failure(error);
    }
  };
}
