import { validate } from '../../accounts/fields.ts';
import { usageQuerySchema } from '../../accounts/schemas.ts';
import { jsonReply } from '../../core/http.ts';
import { coerceNumber } from '../../core/coerce.ts';
import { accountEndpoint, requireAccount } from '../../server/accounts/endpoint.ts';

export const ALL = accountEndpoint({
  async GET(request, services) {
    const { user } = await requireAccount(request, services);
    const asked = new URLSearchParams(request.query).get('days') || undefined;
    const { days } = validate(usageQuerySchema, { days: coerceNumber(asked) });
    return jsonReply(200, await services.accounts.usage(user.id, days));
  },
});
