import { endpoint, noSuchRoute } from '../server/http/endpoint.ts';

export const ALL = endpoint({
  GET(request, { metrics }) {
    if (!metrics) throw noSuchRoute();
    return metrics.page(request);
  },
});
