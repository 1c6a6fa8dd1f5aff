import { jsonReply } from '../../../core/http.ts';
import { readJsonBody } from '../../../core/json-body.ts';
import { accountEndpoint, requireSession } from '../../../server/accounts/endpoint.ts';

export const ALL = accountEndpoint({
  async GET(request, services) {
    const { user } = await requireSession(request, services);
    return jsonReply(200, { keys: await services.accounts.keys.list(user.id) });
  },

  async POST(request, services) {
    const owner = await requireSession(request, services);
    return jsonReply(201, await services.accounts.keys.create(owner, readJsonBody(request)));
  },
});
