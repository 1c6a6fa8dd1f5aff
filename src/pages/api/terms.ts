import { knownFields, validate } from '../../accounts/fields.ts';
import { acceptTermsSchema } from '../../accounts/schemas.ts';
import { jsonReply } from '../../core/http.ts';
import { jsonBody } from '../../core/json-body.ts';
import { asText } from '../../core/text.ts';
import { accountEndpoint, sessionOf } from '../../server/accounts/endpoint.ts';

export const ALL = accountEndpoint({
  async POST(request, services) {
    const { user } = await sessionOf(request, services);
    const fields = knownFields(acceptTermsSchema, jsonBody(request));
    const { version } = validate(acceptTermsSchema, { version: asText(fields.version) });
    return jsonReply(200, await services.accounts.terms.accept(user.id, version));
  },
});
