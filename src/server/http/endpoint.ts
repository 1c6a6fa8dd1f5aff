import type { APIContext, APIRoute } from 'astro';
import { ApiError, toApiError } from '../../core/errors.ts';
import { errorReply, NO_BODY, type Incoming, type Reply } from '../../core/http.ts';
import { methodNotAllowed } from '../../core/methods.ts';
import type { Services } from '../services.ts';
import { readBody } from './body.ts';

type RouteContext = Pick<APIContext, 'request' | 'url' | 'locals' | 'clientAddress'>;

export type RouteHandler = (
  request: Incoming,
  services: Services,
  params: APIContext['params'],
) => Reply | Promise<Reply>;

export type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';
type Methods = Partial<Record<Method, RouteHandler>>;

/** Converts an Astro request for the handlers. It reads the body, so call it once. */
export async function readRequest(context: RouteContext): Promise<Incoming> {
  const { request, url, locals, clientAddress } = context;
  const headers = Object.fromEntries(request.headers);
  const head = {
    method: request.method,
    query: url.search.slice(1),
    headers,
    client: locals.services.findClient(clientAddress, headers['x-forwarded-for']),
    body: NO_BODY,
  };
  if (!request.body) return head;
  const findLimit = (): Promise<number> => locals.services.bodyLimit(url.pathname, head);
  return { ...head, body: await readBody(request.body, headers['content-length'], findLimit) };
}

export function toResponse({ status, headers, body }: Reply): Response {
  return new Response(body.length > 0 ? (body as Uint8Array<ArrayBuffer>) : null, {
    status,
    headers,
  });
}

/** An Astro route, to export as `ALL`, whose errors become JSON. */
export function route(handler: RouteHandler): APIRoute {
  return async (context) => {
    const { services } = context.locals;
    try {
      return toResponse(await handler(await readRequest(context), services, context.params));
    } catch (error) {
      return toResponse(errorReply(toApiError(error, services.log)));
    }
  };
}

/** A `route` with a handler for each method. `GET` serves `HEAD`; the rest get 405. */
export function endpoint(methods: Methods): APIRoute {
  const handlers = new Map(Object.entries(methods));
  if (methods.GET) handlers.set('HEAD', methods.GET);
  return route((request, services, params) => {
    const handler = handlers.get(request.method);
    return handler ? handler(request, services, params) : methodNotAllowed([...handlers.keys()]);
  });
}

export function noSuchRoute(): ApiError {
  return new ApiError('not_found', 'There is no such route. /api/openapi.json lists them all.');
}
