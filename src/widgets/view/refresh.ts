// WordPress adds a fragment to the frame that oEmbed gives it. Chromium takes a bare `Refresh` of a
// URL with a fragment for a jump within the page, and never reloads. So that frame's URL is marked,
// and its `Refresh` names the URL without the fragment.
import { type Incoming, type Reply, withHeaders } from '../../core/http.ts';

const MARK = 'via=oembed';
/** A query that can be repeated in a header. */
const PLAIN_QUERY = /^[\w=&%.;+-]{1,500}$/;

export function markAsOembed(url: string): string {
  return url + (url.includes('?') ? '&' : '?') + MARK;
}

export function withRefreshTarget({ query }: Incoming, reply: Reply): Reply {
  if (!query.includes(MARK)) return reply;
  const seconds = reply.headers.refresh;
  if (!seconds || !PLAIN_QUERY.test(query)) return reply;
  return withHeaders(reply, { refresh: `${seconds}; url=?${query}` });
}
