import type { ApiError } from './errors.ts';

/** A request as handlers see it, whether it came through Astro or straight from `node:http`. */
export interface Incoming {
  method: string;
  /** What follows the `?`, undecoded. */
  query: string;
  /** Names are in lower case. */
  headers: Readonly<Record<string, string | undefined>>;
  client: Client;
  body: Uint8Array;
}

export interface Client {
  /** The address behind any trusted proxies. */
  address: string;
  /** The key that limits count by: the address, or for IPv6 its /64. */
  network: string;
}

export type ReplyHeaders = Record<string, string>;

export interface Reply {
  status: number;
  /** Names are in lower case. */
  headers: ReplyHeaders;
  body: Buffer;
}

export type Handler = (request: Incoming) => Promise<Reply>;

export const NO_BODY = Buffer.alloc(0);

/** Without these, a page that has an embedder policy blocks a reply as a frame or an image. */
export const EMBEDDABLE = {
  'cross-origin-embedder-policy': 'require-corp',
  'cross-origin-resource-policy': 'cross-origin',
} as const;

/** A reply that is never cached, unless `headers` says otherwise. */
export function reply(status: number, body: string, headers: ReplyHeaders = {}): Reply {
  const bytes = Buffer.from(body);
  return {
    status,
    headers: {
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...(status !== 204 && { 'content-length': String(bytes.length) }),
      ...headers,
    },
    body: bytes,
  };
}

export function jsonReply(status: number, value: unknown, headers: ReplyHeaders = {}): Reply {
  const type = { 'content-type': 'application/json; charset=utf-8' };
  return reply(status, JSON.stringify(value), { ...type, ...headers });
}

export function errorReply(error: ApiError, headers: ReplyHeaders = {}): Reply {
  const { status, code, message, field, retryAfterSeconds } = error;
  const wait = retryAfterSeconds !== undefined && { 'retry-after': String(retryAfterSeconds) };
  const challenge = code === 'unauthorized' && { 'www-authenticate': 'Bearer' };
  return jsonReply(status, { error: code, message, field }, { ...wait, ...challenge, ...headers });
}

export function withHeaders(original: Reply, headers: ReplyHeaders): Reply {
  return { ...original, headers: { ...original.headers, ...headers } };
}
