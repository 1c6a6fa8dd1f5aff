import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { invalidRequest, isApiError, toApiError } from '../../core/errors.ts';
import { errorReply, NO_BODY, type Incoming, type Reply } from '../../core/http.ts';
import { REFUSAL_HEADERS } from '../../embeds/render/cross-origin.ts';
import { MINT_PATH, RENDER_PATHS } from '../../embeds/signed-url.ts';
import { VIEW_PREFIX } from '../../widgets/address.ts';
import type { RouteName } from '../metrics.ts';
import type { Services } from '../services.ts';
import { createBatching } from './batch.ts';
import { readBody } from './body.ts';
import { createProxyWarner } from './proxy-warnings.ts';
import type { SiteHandler } from './site.ts';

/** How long a refused upload may go on. Closing at once would reset the connection and lose the reply. */
const LINGER_MS = 1_000;
const LONGEST_LOGGED_PATH = 200;
const ROUTE_NAMES = new Map<string, RouteName>([
  ...[...RENDER_PATHS].map((path) => [path, 'render'] as const),
  [MINT_PATH, 'mint'],
]);

function nameRoute(path: string): RouteName {
  return path.startsWith(VIEW_PREFIX) ? 'widget' : (ROUTE_NAMES.get(path) ?? 'other');
}

function showsGraphic(route: RouteName): boolean {
  return route === 'render' || route === 'widget';
}

function send(response: ServerResponse, { status, headers, body }: Reply): void {
  response.writeHead(status, headers).end(body);
}

function refuseUpload(request: IncomingMessage, response: ServerResponse, refusal: Reply): void {
  response.writeHead(refusal.status, { ...refusal.headers, connection: 'close' });
  response.write(refusal.body);
  const giveUp = setTimeout(() => response.end(), LINGER_MS);
  request.resume().once('close', () => {
    clearTimeout(giveUp);
    response.end();
  });
}

function hasBody({ headers }: IncomingMessage): boolean {
  return headers['content-length'] !== undefined || headers['transfer-encoding'] !== undefined;
}

function readRequestBody(
  request: IncomingMessage,
  findLimit: () => Promise<number>,
): Promise<Buffer> {
  const chunks = request.iterator({ destroyOnReturn: false });
  return readBody(chunks, request.headers['content-length'], findLimit);
}

function isWellFormed(path: string): boolean {
  try {
    return path.startsWith('/') && !/^\/[/\\]|\0/.test(decodeURIComponent(path));
  } catch {
    return false;
  }
}

/** Refuses or adjusts the requests that Astro would answer with a 500. */
function prepareForAstro(request: IncomingMessage, path: string): IncomingMessage {
  if (!isWellFormed(path)) throw invalidRequest('The path is malformed. Check its slashes and %.');
  // A web Request cannot be a TRACE. No route takes PUT either, so it gets the same 405.
  if (request.method === 'TRACE') request.method = 'PUT';
  return request;
}

/**
 * The production entry. Renders, views of widgets and mints are called straight from here, several
 * times faster than through Astro, whose routes call the same functions.
 * With `direct` off, all goes to Astro.
 */
export function createListener(
  services: Services,
  site: () => Promise<SiteHandler>,
  direct: boolean,
): RequestListener {
  const { log, findClient, render, viewWidget, mint, metrics } = services;
  const logsRenders = services.settings.logLevel === 'debug';
  const joinBatch = createBatching();
  const warnOfProxy = createProxyWarner(services.settings, log);

  function toIncoming(request: IncomingMessage, query: string, body: Buffer): Incoming {
    const headers = request.headers as Incoming['headers'];
    const client = findClient(request.socket.remoteAddress, headers['x-forwarded-for']);
    return { method: request.method ?? '', query, headers, client, body };
  }

  /** The query is never logged: tokens travel in it. */
  function record(method: string, path: string, status: number, startedAt: number): void {
    const route = nameRoute(path);
    metrics?.observe(route, status, performance.now() - startedAt);
    // Logging each render, or each refusal in a flood, would make the log unreadable.
    const routine = showsGraphic(route) && (status < 400 || status === 429);
    if (routine && !logsRenders) return;
    const ms = Math.round(performance.now() - startedAt);
    log.info({ method, path: path.slice(0, LONGEST_LOGGED_PATH), status, ms }, 'request');
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = '', url = '' } = request;
    const mark = url.indexOf('?');
    const path = mark < 0 ? url : url.slice(0, mark);
    const query = mark < 0 ? '' : url.slice(mark + 1);
    const startedAt = performance.now();
    warnOfProxy(request);

    const route = nameRoute(path);
    if (direct && showsGraphic(route) && !hasBody(request)) {
      await joinBatch();
      const incoming = toIncoming(request, query, NO_BODY);
      const reply = await (route === 'render'
        ? render(incoming)
        : viewWidget(incoming, path.slice(VIEW_PREFIX.length)));
      send(response, reply);
      record(method, path, reply.status, startedAt);
      return;
    }

    response.once('finish', () => record(method, path, response.statusCode, startedAt));
    const findLimit = (): Promise<number> =>
      services.bodyLimit(path, toIncoming(request, query, NO_BODY));
    const body = hasBody(request) ? await readRequestBody(request, findLimit) : NO_BODY;
    if (direct && path === MINT_PATH) {
      send(response, await mint(toIncoming(request, query, body)));
    } else {
      (await site())(prepareForAstro(request, path), response, body);
    }
  }

  return (request, response) => {
    answer(request, response).catch((error: unknown) => {
      if (request.socket.destroyed || response.headersSent) return void response.destroy();
      const isRender = showsGraphic(nameRoute(request.url?.split('?', 1)[0] ?? ''));
      const refusal = errorReply(toApiError(error, log), isRender ? REFUSAL_HEADERS : {});
      const uploading = isApiError(error) && error.code === 'body_too_large';
      if (uploading) refuseUpload(request, response, refusal);
      else send(response, refusal);
    });
  };
}
