import { jsonReply } from '../../../core/http.ts';
import { accountEndpoint, requireAccount } from '../../../server/accounts/endpoint.ts';

export const ALL = accountEndpoint({
  async GET(request, services) {
    const { user } = await requireAccount(request, services);
    return jsonReply(200, { configs: await services.accounts.configs.list(user.id) });
  },
});
