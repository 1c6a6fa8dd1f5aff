import { readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, relative, sep } from 'node:path';
import type { Incoming, Reply } from '../../core/http.ts';
import { methodNotAllowed, READING_METHODS } from '../../core/methods.ts';
import { escapeHtml } from '../../core/escape.ts';
import type { Settings } from '../settings/index.ts';
import { createFileResponder, CACHE_FOREVER, type FileResponder } from './file-reply.ts';
import { PAGE_HEADERS } from './page-headers.ts';

export type StaticFiles = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.woff2': 'font/woff2',
};

/** Pre-rendered pages hold this in place of the base URL, which a build cannot know. */
export const BASE_URL_PLACEHOLDER = 'https://base-url.invalid';

const HASHED_FOLDER = '/_astro/';
const ACCOUNT_LINK = /<a data-needs-accounts.*?<\/a>/gs;
const WIDGETS_ARTICLE = /<article data-needs-widgets.*?<\/article>/gs;

/** Maps URL paths to files. No file outside this map is ever read. */
function indexFiles(folder: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    const path = `/${relative(folder, file).replaceAll(sep, '/')}`;
    if (entry.name !== 'index.html') files.set(path, file);
    else for (const end of ['', '/']) files.set(path.replace(/\/index\.html$/, end), file);
  }
  return files;
}

function applySettings(page: string, { baseUrl, accounts, widgets }: Settings): string {
  const withBaseUrl = page.replaceAll(BASE_URL_PLACEHOLDER, () => escapeHtml(baseUrl));
  const offered = widgets ? withBaseUrl : withBaseUrl.replace(WIDGETS_ARTICLE, '');
  return accounts.enabled ? offered : offered.replace(ACCOUNT_LINK, '');
}

function load(file: string, path: string, settings: Settings): FileResponder {
  const bytes = readFileSync(file);
  const headers = {
    'cache-control': path.startsWith(HASHED_FOLDER) ? CACHE_FOREVER : 'no-cache',
    'content-type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
  };
  if (extname(file) !== '.html') return createFileResponder(bytes, headers);
  const page = applySettings(bytes.toString(), settings);
  return createFileResponder(Buffer.from(page), { ...headers, ...PAGE_HEADERS });
}

/** Serves what Astro pre-rendered, which its adapter leaves to us. A file is read once and kept. */
export function createStaticFiles(folder: string, settings: Settings): StaticFiles {
  const files = indexFiles(folder);
  const responders = new Map<string, FileResponder>();

  function replyFor(request: IncomingMessage, file: string, path: string): Reply {
    if (!READING_METHODS.includes(request.method ?? '')) return methodNotAllowed(READING_METHODS);
    const respond = responders.get(file) ?? load(file, path, settings);
    responders.set(file, respond);
    return respond(request.headers as Incoming['headers']);
  }

  return (request, response, next) => {
    const [path = ''] = (request.url ?? '').split('?', 1);
    const file = files.get(path);
    if (!file) return next();
    const { status, headers, body } = replyFor(request, file, path);
    response.writeHead(status, headers).end(body);
  };
}
