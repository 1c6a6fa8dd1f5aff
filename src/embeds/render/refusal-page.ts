import { hash } from 'node:crypto';
import type { ApiError } from '../../core/errors.ts';
import { reply, type Reply } from '../../core/http.ts';

// It paints its own ground, so that it reads the same in a light page and a dark one.
const STYLE =
  'html{height:100%;background:#2b3648;color:#dfe6f1;' +
  'font:clamp(11px,4vw,16px)/1.4 system-ui,sans-serif}' +
  'body{display:grid;place-content:center;height:100%;margin:0 1em;overflow:hidden;text-align:center}' +
  'h1,p{margin:0}h1{font-size:1em;font-weight:600}';

const POLICY = `default-src 'none'; style-src 'sha256-${hash('sha256', STYLE, 'base64')}'`;

/** What a frame shows in place of a graphic. `title` and `advice` are HTML. */
export function refusalPage(status: number, title: string, advice = ''): Reply {
  const page =
    '<!doctype html><html lang="en"><meta charset="utf-8">' +
    '<meta name="viewport" content="width=device-width">' +
    `<title>${title}</title><style>${STYLE}</style>` +
    `<main><h1>${title}</h1>${advice && `<p>${advice}</p>`}</main></html>`;
  return reply(status, page, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': POLICY,
  });
}

export function refusedTokenPage(error: ApiError): Reply {
  const title =
    error.code === 'expired_token'
      ? 'This weather graphic has expired'
      : 'This weather graphic’s link is not valid';
  return refusalPage(error.status, title, 'Reload the page to get a new one.');
}
