import { widgetEndpoint } from '../../../server/http/widget-endpoint.ts';

export const ALL = widgetEndpoint({
  GET: (request, { api }) => api.list(request),
  POST: (request, { api }) => api.create(request),
});
