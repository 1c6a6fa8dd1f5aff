import type { Session } from '../../accounts/sessions.ts';
import { isApiError } from '../../core/errors.ts';
import type { Incoming } from '../../core/http.ts';
import type { Services } from '../../server/services.ts';

/** The playground works without a session, so it also works while the database is down. */
export async function findSession(
  request: Incoming,
  { accounts }: Services,
): Promise<Session | undefined> {
  try {
    return await accounts?.auth.session(request);
  } catch (error) {
    if (isApiError(error)) return undefined;
    throw error;
  }
}
