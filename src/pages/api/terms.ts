import { knownFields, validate } from '../../accounts/fields.ts';
import { acceptTermsSchema } from '../../accounts/schemas.ts';
import { jsonReply } from '../../core/http.ts';
import { readJsonBody } from '../../core/json-body.ts';
import { coerceText } from '../../core/text.ts';
import { accountEndpoint, requireSession } from '../../server/accounts/endpoint.ts';

export const ALL = accountEndpoint({
  async POST(request, services) {
    const { user } = await requireSession(request, services);
    const fields = knownFields(acceptTermsSchema, readJsonBody(request));
    const { version } = validate(acceptTermsSchema, { version: coerceText(fields.version) });
    return jsonReply(200, await services.accounts.terms.accept(user.id, version));
  },
});
