// nginx makes a crowd wait for one request only while it has no entry for the URL. Once an entry
// has expired it lets everyone through, and behind an error it lets them through one by one.
// deploy/nginx.conf names itself in a header, and so gets replies that mend both.
import { type Incoming, type Reply, withHeaders } from '../../core/http.ts';

/** As long as deploy/nginx.conf keeps an entry that nobody asks for. */
const LONGEST_STALE_SECONDS = 900;
const EXPIRED_IN_1970 = '@1';

function isFromNginx({ headers }: Incoming): boolean {
  return headers['weatherglass-cache'] === 'nginx';
}

/** Lets nginx show this reply past its `max-age`, only while it is fetching the next one. */
export function allowStaleInNginx(request: Incoming, reply: Reply, seconds: number): Reply {
  if (seconds <= 0 || !isFromNginx(request)) return reply;
  const directive = `stale-while-revalidate=${Math.min(seconds, LONGEST_STALE_SECONDS)}`;
  return withHeaders(reply, { 'cache-control': `${reply.headers['cache-control']}, ${directive}` });
}

/** Has nginx store an error as already expired: it is never served, and ends the queue. */
export function skipQueueInNginx(request: Incoming, reply: Reply): Reply {
  if (!isFromNginx(request)) return reply;
  // Before 1.23, nginx obeys this header only if it comes before `Cache-Control`.
  return { ...reply, headers: { 'x-accel-expires': EXPIRED_IN_1970, ...reply.headers } };
}
