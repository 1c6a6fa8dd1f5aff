import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { APIContext, MiddlewareHandler } from 'astro';
import { methodNotAllowed, READING_METHODS } from './core/methods.ts';
import { acceptsGzip } from './embeds/render/negotiate.ts';
import { toResponse } from './server/http/endpoint.ts';
import { PAGE_HEADERS } from './server/http/page-headers.ts';

/** Astro would render a page for any method. The account pages check theirs themselves. */
const READ_ONLY_PAGES = ['/demo', '/doc', '/playground', '/reference'];

function earlyRefusal({ routePattern, request }: APIContext): Response | undefined {
  // Astro adds routes that the site has no use for, and they write plain text into the JSON log.
  if (routePattern.startsWith('/_')) return new Response(null, { status: 404 });
  if (READ_ONLY_PAGES.includes(routePattern) && !READING_METHODS.includes(request.method)) {
    return toResponse(methodNotAllowed(READING_METHODS));
  }
  return undefined;
}

function isPage({ url, isPrerendered }: APIContext, response: Response): boolean {
  if (isPrerendered || /^\/(api|w)\//.test(url.pathname)) return false;
  return response.headers.get('content-type')?.startsWith('text/html') ?? false;
}

/** Adds the headers that the page has not set itself, and compresses it. */
async function finishPage({ request }: APIContext, page: Response): Promise<Response> {
  const { status, body } = page;
  const headers = new Headers(page.headers);
  const defaults = { ...PAGE_HEADERS, 'cache-control': 'no-store' };
  for (const [name, value] of Object.entries(defaults)) {
    if (!headers.has(name)) headers.set(name, value);
  }
  if (!body || headers.has('content-encoding')) return new Response(body, { status, headers });

  headers.set('content-type', 'text/html; charset=utf-8');
  headers.append('vary', 'Accept-Encoding');
  // `astro dev` adds its own script to a page, and needs it as text.
  if (import.meta.env.DEV || !acceptsGzip(request.headers.get('accept-encoding') ?? '')) {
    return new Response(body, { status, headers });
  }
  const gzipped = await promisify(gzip)(await page.arrayBuffer());
  headers.set('content-encoding', 'gzip');
  headers.set('content-length', String(gzipped.length));
  return new Response(gzipped, { status, headers });
}

export const onRequest: MiddlewareHandler = async (context, next) => {
  // In production the HTTP entry hands `locals` in.
  if (import.meta.env.DEV) context.locals.services = (await import('./server/dev.ts')).services;
  const response = earlyRefusal(context) ?? (await next());
  return isPage(context, response) ? finishPage(context, response) : response;
};
