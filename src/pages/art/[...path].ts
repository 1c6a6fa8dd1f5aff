import { endpoint } from '../../server/http/endpoint.ts';
import { artReply } from '../../site/art-files.ts';

export const ALL = endpoint({
  GET: (request, _services, { path = '' }) => artReply(request, path),
});
