import { hash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { NO_BODY, type Incoming, type Reply } from '../../core/http.ts';
import { acceptsGzip, matchesEtag } from '../../embeds/render/negotiate.ts';

export const JSON_TYPE = 'application/json; charset=utf-8';

/** A document that any origin may read and any cache may keep. */
export function publish(request: Incoming, text: string, type: string, maxAge = 0): Reply {
  const etag = `"${hash('sha256', text, 'base64url').slice(0, 16)}"`;
  const headers = {
    'access-control-allow-origin': '*',
    'cache-control': `public, max-age=${maxAge}`,
    'cross-origin-resource-policy': 'cross-origin',
    etag: `W/${etag}`,
    vary: 'Accept-Encoding',
  };
  if (matchesEtag(request.headers['if-none-match'], etag)) {
    return { status: 304, headers, body: NO_BODY };
  }
  const gzip = acceptsGzip(request.headers['accept-encoding']);
  const body = gzip ? gzipSync(text) : Buffer.from(text);
  const content = {
    'content-type': type,
    'content-length': String(body.length),
    'x-content-type-options': 'nosniff',
    ...(gzip && { 'content-encoding': 'gzip' }),
  };
  return { status: 200, headers: { ...headers, ...content }, body };
}
