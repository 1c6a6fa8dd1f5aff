import { EMBEDDABLE, type Incoming, type Reply } from '../../core/http.ts';
import { createFileResponder } from '../../server/http/file-reply.ts';

/** A document that any origin may read and any cache may keep. */
export function publish(request: Incoming, text: string, type: string, maxAge = 0): Reply {
  const replyTo = createFileResponder(Buffer.from(text), {
    'access-control-allow-origin': '*',
    'cache-control': `public, max-age=${maxAge}`,
    'content-type': `${type}; charset=utf-8`,
    ...EMBEDDABLE,
  });
  return replyTo(request.headers);
}

export function publishJson(request: Incoming, value: object): Reply {
  return publish(request, JSON.stringify(value), 'application/json');
}
