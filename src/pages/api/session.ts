import { knownFields, validate } from '../../accounts/fields.ts';
import { signInSchema, type SessionReply } from '../../accounts/schemas.ts';
import { jsonReply, reply } from '../../core/http.ts';
import { readJsonBody } from '../../core/json-body.ts';
import { accountEndpoint } from '../../server/accounts/endpoint.ts';

/** A code that was sent as a number has lost its leading zeros. */
function toText(passcode: string | number = ''): string {
  return typeof passcode === 'number' ? String(passcode).padStart(6, '0') : passcode;
}

export const ALL = accountEndpoint({
  async POST(request, { accounts }) {
    const { email, password, passcode } = validate(
      signInSchema,
      knownFields(signInSchema, readJsonBody(request)),
    );
    const { session, cookie } = await accounts.auth.signIn(
      request,
      email,
      password,
      toText(passcode),
    );
    const body: SessionReply = { user: session.user, terms_accepted: session.termsAccepted };
    return jsonReply(200, body, { 'set-cookie': cookie });
  },

  async DELETE(request, { accounts }) {
    return reply(204, '', { 'set-cookie': await accounts.auth.signOut(request) });
  },
});
