import { demoReply } from '../../../../embeds/demo.ts';
import { endpoint } from '../../../../server/http/endpoint.ts';

export const ALL = endpoint({
  GET: (request, services, { id = '' }) => demoReply(request, id, services),
});
