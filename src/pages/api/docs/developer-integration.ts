import { endpoint } from '../../../server/http/endpoint.ts';
import { writeGuide } from '../../../site/guide/guide.ts';
import { publishJson } from '../../../site/guide/publish.ts';
import { guideReply } from '../../../site/guide/reply.ts';

export const ALL = endpoint({
  GET: (request, services) => publishJson(request, guideReply(writeGuide(services))),
});
