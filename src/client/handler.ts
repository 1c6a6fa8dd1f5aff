import { WeatherglassError } from './error.ts';
import type { Spec } from './spec.ts';
import type { CachedUrl, GetUrl } from './url-cache.ts';

/** Picks a spec for a visitor's request. Nothing means 404. */
export type Chooser<Incoming = Request> = (
  request: Incoming,
) => Spec | undefined | null | Promise<Spec | undefined | null>;

export type Handler = (request: Request) => Promise<Response>;

/** What is used of a request of `node:http` or Express. */
export interface NodeRequest {
  method?: string | undefined;
  url?: string | undefined;
}

/** What is used of a response of `node:http` or Express. */
export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body: string): unknown;
}

export type NodeHandler<Incoming = NodeRequest> = (
  request: Incoming,
  response: NodeResponse,
  next?: (error: unknown) => void,
) => Promise<void>;

interface JsonReply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

type Responder<Incoming> = (request: Incoming) => Promise<JsonReply>;

function jsonReply(status: number, value: object, extra: Record<string, string> = {}): JsonReply {
  const headers = { 'content-type': 'application/json', 'cache-control': 'no-store', ...extra };
  return { status, headers, body: JSON.stringify(value) };
}

function successReply({ minted, secondsLeft }: CachedUrl): JsonReply {
  const { signed_url, expires_at, ttl_seconds } = minted;
  const expires_in = Math.max(0, Math.floor(secondsLeft() * 10) / 10);
  return jsonReply(200, { signed_url, expires_at, ttl_seconds, expires_in });
}

/** The reason is the backend's business. A visitor learns only when to come back. */
function failureReply({ retryable, retryAfterSeconds }: WeatherglassError): JsonReply {
  const wait = retryAfterSeconds ? { 'retry-after': String(retryAfterSeconds) } : undefined;
  return jsonReply(retryable ? 503 : 502, { error: 'unavailable' }, wait);
}

export function createResponder<Incoming extends NodeRequest>(
  choice: Spec | Chooser<Incoming>,
  getUrl: GetUrl,
  onError: (error: WeatherglassError) => void,
): Responder<Incoming> {
  return async (request) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return jsonReply(405, { error: 'method_not_allowed' }, { allow: 'GET, HEAD' });
    }
    const spec = typeof choice === 'function' ? await choice(request) : choice;
    if (!spec) return jsonReply(404, { error: 'not_found' });
    try {
      return successReply(await getUrl(spec));
    } catch (error) {
      if (!(error instanceof WeatherglassError)) throw error;
      onError(error);
      return failureReply(error);
    }
  };
}

export function toHandler(respond: Responder<Request>): Handler {
  return async (request) => {
    const { body, ...init } = await respond(request);
    return new Response(body, init);
  };
}

/** It never rejects: under `node:http` and Express 4 that would end the process. */
export function toNodeHandler<Incoming>(respond: Responder<Incoming>): NodeHandler<Incoming> {
  function send(response: NodeResponse, { status, headers, body }: JsonReply): void {
    response.writeHead(status, headers);
    response.end(body);
  }

  return async (request, response, next) => {
    const reply = await respond(request).catch((error: unknown) => {
      if (next) {
        next(error);
        return undefined;
      }
      console.error(error);
      return jsonReply(500, { error: 'unavailable' });
    });
    if (reply) send(response, reply);
  };
}
