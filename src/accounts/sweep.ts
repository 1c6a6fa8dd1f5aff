import { CONFIG_IDLE_MS } from './configs.ts';
import type { Context } from './context.ts';
import { KNOWN_NETWORK_MS } from './known-networks.ts';
import { MOST_USAGE_DAYS } from './schemas.ts';
import { DAY_MS, dayOf, HOUR_MS } from './time.ts';

/** Deletes what no request can see any more, and keys that ended before any usage on show. */
export async function sweepStore({ store, clock }: Context): Promise<void> {
  const now = clock.now();
  // The margin is for mints that an instance has yet to flush.
  const forgottenSince = now - CONFIG_IDLE_MS - HOUR_MS;
  const horizon = now - MOST_USAGE_DAYS * DAY_MS;

  await store.write(async (trx) => {
    await trx.deleteFrom('links').where('expires_at', '<=', now).execute();
    await trx.deleteFrom('pending_sign_ins').where('expires_at', '<=', now).execute();
    await trx.deleteFrom('invitations').where('expires_at', '<=', now).execute();
    await trx
      .deleteFrom('known_networks')
      .where('signed_in_at', '<=', now - KNOWN_NETWORK_MS)
      .execute();
    await trx.deleteFrom('embed_configs').where('last_minted_at', '<', forgottenSince).execute();
    await trx.deleteFrom('mint_counts').where('day', '<', dayOf(horizon)).execute();
    await trx
      .deleteFrom('api_keys')
      .where((eb) => eb('revoked_at', '<', horizon).or('expires_at', '<', horizon))
      .execute();
  });
}
