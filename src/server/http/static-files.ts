import { readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, relative, sep } from 'node:path';
import type { Incoming, Reply } from '../../core/http.ts';
import { methodNotAllowed, READING_METHODS } from '../../core/methods.ts';
import { escapeHtml } from '../../core/escape.ts';
import type { Settings } from '../settings/index.ts';
import { fileReplies, FOR_GOOD, type FileReplies } from './file-reply.ts';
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

/** Stands in a pre-rendered page for the deployment's base URL, which a build cannot know. */
export const BASE_URL_MARK = 'https://base-url.invalid';

const HASHED_FOLDER = '/_astro/';
const ACCOUNT_LINK = /<a data-needs-accounts.*?<\/a>/gs;

/** Each file by the URL paths that name it. Nothing else is ever read. */
function filesByPath(folder: string): Map<string, string> {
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

function fitted(page: string, { baseUrl, accounts }: Settings): string {
  const addressed = page.replaceAll(BASE_URL_MARK, () => escapeHtml(baseUrl));
  return accounts.enabled ? addressed : addressed.replace(ACCOUNT_LINK, '');
}

function load(file: string, path: string, settings: Settings): FileReplies {
  const bytes = readFileSync(file);
  const headers = {
    'cache-control': path.startsWith(HASHED_FOLDER) ? FOR_GOOD : 'no-cache',
    'content-type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
  };
  if (extname(file) !== '.html') return fileReplies(bytes, headers);
  const page = fitted(bytes.toString(), settings);
  return fileReplies(Buffer.from(page), { ...headers, ...PAGE_HEADERS });
}

/** Serves what Astro pre-rendered, which its adapter leaves to us. A file is read once and kept. */
export function createStaticFiles(folder: string, settings: Settings): StaticFiles {
  const files = filesByPath(folder);
  const loaded = new Map<string, FileReplies>();

  function replyFor(request: IncomingMessage, file: string, path: string): Reply {
    if (!READING_METHODS.includes(request.method ?? '')) return methodNotAllowed(READING_METHODS);
    const replyTo = loaded.get(file) ?? load(file, path, settings);
    loaded.set(file, replyTo);
    return replyTo(request.headers as Incoming['headers']);
  }

  return (request, response, next) => {
    const [path = ''] = (request.url ?? '').split('?', 1);
    const file = files.get(path);
    if (!file) return next();
    const { status, headers, body } = replyFor(request, file, path);
    response.writeHead(status, headers).end(body);
  };
}
