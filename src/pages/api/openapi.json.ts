import { endpoint } from '../../server/http/endpoint.ts';
import { publishJson } from '../../site/guide/publish.ts';
import { openApiDocument } from '../../site/openapi/document.ts';

export const ALL = endpoint({
  GET: (request, services) => publishJson(request, openApiDocument(services)),
});
