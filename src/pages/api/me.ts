import { jsonReply } from '../../core/http.ts';
import { describeCaller } from '../../server/accounts/me.ts';
import { endpoint } from '../../server/http/endpoint.ts';

export const ALL = endpoint({
  GET: async (request, { identify, settings }) =>
    jsonReply(200, describeCaller(await identify(request), settings.limits)),
});
