import type { APIContext, APIRoute } from 'astro';
import type { AccountCaller, SessionCaller } from '../../accounts/caller.ts';
import { ApiError } from '../../core/errors.ts';
import type { Incoming, Reply } from '../../core/http.ts';
import { presentedKey } from '../../embeds/callers.ts';
import type { AccountServices } from '../accounts.ts';
import { endpoint, route } from '../http/endpoint.ts';
import type { Services } from '../services.ts';

export interface WithAccounts extends Services {
  accounts: AccountServices;
}

type AccountHandler = (
  request: Incoming,
  services: WithAccounts,
  params: APIContext['params'],
) => Promise<Reply>;

/** An `endpoint` that is 404, whatever the method, while accounts are off. */
export function accountEndpoint(
  methods: Partial<Record<'GET' | 'POST' | 'DELETE', AccountHandler>>,
): APIRoute {
  const on = endpoint(methods as Parameters<typeof endpoint>[0]);
  const off = route(() => {
    throw new ApiError('not_found', 'The operator has turned accounts off.');
  });
  return (context) => (context.locals.services.accounts ? on(context) : off(context));
}

/** The caller of a route that only a signed-in browser may use. */
export async function requireSession(
  request: Incoming,
  services: WithAccounts,
): Promise<SessionCaller> {
  if (presentedKey(request) !== undefined) {
    await services.identify(request);
    throw new ApiError('forbidden', 'A key cannot do this. Sign in, and send the cookie instead.');
  }
  const caller = await services.accounts.sessionCaller(request);
  if (caller) return caller;
  throw new ApiError('unauthorized', 'Sign in first, at /login or with POST /api/session.');
}

/** The caller of a route that takes a session or a personal key. */
export async function requireAccount(
  request: Incoming,
  services: Services,
): Promise<AccountCaller> {
  const caller = await services.identify(request);
  if (caller.kind !== 'server') return caller;
  throw new ApiError('forbidden', 'The server credential has no account. Send a personal key.');
}
