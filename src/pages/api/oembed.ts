import { widgetEndpoint } from '../../server/http/widget-endpoint.ts';

export const ALL = widgetEndpoint({ GET: (request, { oembed }) => oembed(request) });
