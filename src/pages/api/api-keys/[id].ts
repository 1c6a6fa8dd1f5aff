import { reply } from '../../../core/http.ts';
import { accountEndpoint, requireSession } from '../../../server/accounts/endpoint.ts';

export const ALL = accountEndpoint({
  async DELETE(request, services, { id = '' }) {
    const { user } = await requireSession(request, services);
    await services.accounts.keys.revoke(user.id, id);
    return reply(204, '');
  },
});
