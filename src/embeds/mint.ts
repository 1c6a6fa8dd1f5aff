import { SIGN_SCOPE, type MintAccounts } from '../accounts/caller.ts';
import { jsonReply } from '../core/http.ts';
import type { Handler, Incoming, Reply } from '../core/http.ts';
import { methodNotAllowed } from '../core/methods.ts';
import type { Graphics } from '../kinds/graphics.ts';
import type { Dependencies } from '../kinds/kind.ts';
import { type Identify, nameCaller, requirePermission } from './callers.ts';
import { configurationOf, matchOtherSpellings } from './configuration.ts';
import { readMintBody } from './large-bodies.ts';
import { type CountMint, type MintLimitParts, withMintLimits } from './mint-limits.ts';
import { prepareSpec, readMintRequest } from './request/read.ts';
import type { SignUrl } from './signed-url.ts';

export interface MintParts extends Dependencies, MintLimitParts {
  identify: Identify;
  accounts: MintAccounts | undefined;
  graphics: Graphics;
  signUrl: SignUrl;
}

export function createMint(parts: MintParts): Handler {
  const { identify, accounts, graphics, signUrl } = parts;

  async function mint(request: Incoming, countMint: CountMint): Promise<Reply> {
    const caller = await identify(request);
    requirePermission(caller, SIGN_SCOPE);

    const body = await readMintBody(request, () => countMint(caller));
    // A mistake in the body costs the caller nothing; a call to the geocoder does.
    const { draft, ttlSeconds, warnings } = readMintRequest(body, graphics);
    await countMint(caller);
    const { spec, found } = await prepareSpec(draft, parts, warnings);

    const signed = signUrl(spec, ttlSeconds, caller.kind === 'key' ? caller.allowedOrigins : []);
    if (caller.kind !== 'server') {
      const configuration = configurationOf(draft);
      await accounts?.recordMint(caller, configuration, matchOtherSpellings(configuration));
    }
    parts.log.info({ ...nameCaller(caller), kind: spec.kind }, 'minted');
    return jsonReply(200, { ...signed, place: found, ...(warnings.length > 0 && { warnings }) });
  }

  return async (request) => {
    if (request.method !== 'POST') return methodNotAllowed(['POST']);
    return withMintLimits(parts, request, (countMint) => mint(request, countMint));
  };
}
