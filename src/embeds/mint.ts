import { SIGN_SCOPE, type MintAccounts } from '../accounts/caller.ts';
import { ApiError, toApiError } from '../core/errors.ts';
import { errorReply, jsonReply, withHeaders } from '../core/http.ts';
import type { Handler, Incoming, Reply } from '../core/http.ts';
import { readJsonBody } from '../core/json-body.ts';
import type { Log } from '../core/log.ts';
import { methodNotAllowed } from '../core/methods.ts';
import type { Graphics } from '../kinds/graphics.ts';
import type { Dependencies } from '../kinds/kind.ts';
import { rateLimitHeaders, type LimitCheck } from '../limits/headers.ts';
import type { RateLimit } from '../limits/rate-limit.ts';
import type { Caller, Identify } from './callers.ts';
import { configurationOf, matchOtherSpellings } from './configuration.ts';
import { prepareSpec, readMintRequest } from './request/read.ts';
import type { SignUrl } from './signed-url.ts';

type Policy = Caller['kind'] | 'address';

export interface MintParts extends Dependencies {
  signing: boolean;
  limits: Record<Policy, RateLimit>;
  identify: Identify;
  accounts: MintAccounts | undefined;
  graphics: Graphics;
  signUrl: SignUrl;
  log: Log;
}

function requirePermission(caller: Caller): void {
  if (caller.kind === 'session' && !caller.termsAccepted) {
    throw new ApiError('terms_not_accepted', 'Accept the terms at /terms before you mint.');
  }
  if (caller.kind === 'key' && !caller.scopes.includes(SIGN_SCOPE)) {
    throw new ApiError('forbidden', `This key lacks the scope ${SIGN_SCOPE}.`);
  }
}

function bucketOf(caller: Caller): string {
  if (caller.kind === 'server') return 'all';
  return caller.kind === 'key' ? caller.keyId : caller.user.id;
}

function refusalReply(error: ApiError): Reply {
  if (error.code !== 'rate_limited') return errorReply(error);
  // Existing clients expect exactly this body, without a message.
  return jsonReply(429, { error: error.code }, { 'retry-after': String(error.retryAfterSeconds) });
}

export function createMint(parts: MintParts): Handler {
  const { limits, identify, accounts, graphics, signUrl, log } = parts;

  async function spend(policy: Policy, key: string, checks: LimitCheck[]): Promise<void> {
    const verdict = await limits[policy].take(key);
    checks.push({ policy, limit: limits[policy].limit, ...verdict });
    if (verdict.allowed) return;
    throw new ApiError('rate_limited', 'Too many mints.', {
      retryAfterSeconds: verdict.resetSeconds,
    });
  }

  async function mint(request: Incoming, checks: LimitCheck[]): Promise<Reply> {
    await spend('address', request.client.network, checks);
    if (!parts.signing) {
      throw new ApiError('signing_disabled', 'The operator has turned signing off.');
    }
    const caller = await identify(request);
    requirePermission(caller);

    // A mistake in the body costs the caller nothing; a call to the geocoder does.
    const { draft, ttlSeconds, warnings } = readMintRequest(readJsonBody(request), graphics);
    await spend(caller.kind, bucketOf(caller), checks);
    const { spec, found } = await prepareSpec(draft, parts, warnings);

    const signed = signUrl(spec, ttlSeconds, caller.kind === 'key' ? caller.allowedOrigins : []);
    if (caller.kind !== 'server') {
      const configuration = configurationOf(draft);
      await accounts?.recordMint(caller, configuration, matchOtherSpellings(configuration));
    }
    return jsonReply(200, { ...signed, place: found, ...(warnings.length > 0 && { warnings }) });
  }

  return async (request) => {
    if (request.method !== 'POST') return methodNotAllowed(['POST']);
    const checks: LimitCheck[] = [];
    const result = await mint(request, checks).catch((error: unknown) =>
      refusalReply(toApiError(error, log)),
    );
    return withHeaders(result, rateLimitHeaders(checks));
  };
}
