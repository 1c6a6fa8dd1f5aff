import { endpoint } from '../../../server/http/endpoint.ts';
import { guideMarkdown } from '../../../site/guide/guide.ts';
import { JSON_TYPE, publish } from '../../../site/guide/publish.ts';
import { guideReply } from '../../../site/guide/reply.ts';

export const ALL = endpoint({
  GET: (request, services) =>
    publish(request, JSON.stringify(guideReply(guideMarkdown(services))), JSON_TYPE),
});
