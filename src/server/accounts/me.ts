import { SIGN_SCOPE } from '../../accounts/caller.ts';
import type { MeReply } from '../../accounts/schemas.ts';
import type { Caller } from '../../embeds/callers.ts';
import type { LimitSettings } from '../../limits/rate-limit.ts';

const MINT_LIMITS = { session: 'mintSession', key: 'mintKey', server: 'mintServer' } as const;

function nullIfOff(limit: number): number | null {
  return limit === Infinity ? null : limit;
}

function listScopes(caller: Caller): string[] {
  if (caller.kind === 'key') return [...caller.scopes];
  return caller.kind === 'server' || caller.termsAccepted ? [SIGN_SCOPE] : [];
}

export function describeCaller(caller: Caller, limits: LimitSettings): MeReply {
  const user = caller.kind === 'server' ? null : caller.user;
  return {
    caller: caller.kind,
    user,
    scopes: listScopes(caller),
    limits: {
      mints_per_minute: nullIfOff(limits[MINT_LIMITS[caller.kind]]),
      mints_per_minute_per_address: nullIfOff(limits.mintIp),
      renders_per_minute_per_address: nullIfOff(limits.renderIp),
      renders_per_minute_per_token: nullIfOff(limits.renderToken),
      keys: user && nullIfOff(limits.keys),
      embed_configs: user && nullIfOff(limits.embedConfigs),
    },
  };
}
