import type { APIRoute } from 'astro';
import { ApiError } from '../../core/errors.ts';
import type { Incoming, Reply } from '../../core/http.ts';
import type { Widgets } from '../../widgets/index.ts';
import { endpoint, type Method, route, type RouteHandler } from './endpoint.ts';

type WidgetHandler = (request: Incoming, widgets: Widgets, id: string) => Promise<Reply>;

function offError(): ApiError {
  return new ApiError('not_found', 'The operator has turned widgets off.');
}

/** An `endpoint` that is 404, whatever the method, while widgets are off. */
export function widgetEndpoint(methods: Partial<Record<Method, WidgetHandler>>): APIRoute {
  const handlers = Object.entries(methods).map(([method, handler]): [string, RouteHandler] => [
    method,
    (request, { widgets }, { id = '' }) => handler(request, widgets as Widgets, id),
  ]);
  const on = endpoint(Object.fromEntries(handlers));
  const off = route(() => Promise.reject(offError()));
  return (context) => (context.locals.services.widgets ? on(context) : off(context));
}
