import { widgetEndpoint } from '../../../server/http/widget-endpoint.ts';

export const ALL = widgetEndpoint({
  GET: (request, { api }, id) => api.get(request, id),
  PATCH: (request, { api }, id) => api.update(request, id),
  DELETE: (request, { api }, id) => api.remove(request, id),
});
