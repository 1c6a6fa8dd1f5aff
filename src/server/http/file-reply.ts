import { hash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { NO_BODY, type Incoming, type Reply, type ReplyHeaders } from '../../core/http.ts';
import { acceptsGzip, matchesEtag } from '../../embeds/render/negotiate.ts';

export const CACHE_FOREVER = 'public, max-age=31536000, immutable';

export type FileResponder = (requestHeaders: Incoming['headers']) => Reply;

/** Answers for one file: 304, gzipped (compressed once) or plain. */
export function createFileResponder(plain: Buffer, ownHeaders: ReplyHeaders): FileResponder {
  const tag = `"${hash('sha256', plain).slice(0, 16)}"`;
  const common = {
    'x-content-type-options': 'nosniff',
    ...ownHeaders,
    etag: `W/${tag}`,
    vary: 'Accept-Encoding',
  };
  const compressible = /^text\/|\+xml/.test(ownHeaders['content-type'] ?? '');
  let gzipped: Buffer | undefined;

  return (request) => {
    if (matchesEtag(request['if-none-match'], tag)) {
      return { status: 304, headers: common, body: NO_BODY };
    }
    const gzip = compressible && acceptsGzip(request['accept-encoding']);
    const body = gzip ? (gzipped ??= gzipSync(plain)) : plain;
    const encoding = gzip && { 'content-encoding': 'gzip' };
    const headers = { ...common, ...encoding, 'content-length': String(body.length) };
    return { status: 200, headers, body };
  };
}
