import type { Client } from '../core/http.ts';
import type { Context } from './context.ts';
import { DAY_MS } from './time.ts';
import { emailKey, requireUserLock } from './users.ts';

export const KNOWN_NETWORK_MS = 90 * DAY_MS;
const MOST_KNOWN_NETWORKS = 10;

/** Whether the account with this address has lately signed in from where the client is. */
export async function isKnownNetwork(
  { store, clock }: Context,
  email: string,
  { network }: Client,
): Promise<boolean> {
  const row = await store.read((db) =>
    db
      .selectFrom('known_networks')
      .innerJoin('users', 'users.id', 'known_networks.user_id')
      .select('network')
      .where('email_key', '=', emailKey(email))
      .where('network', '=', network)
      .where('signed_in_at', '>', clock.now() - KNOWN_NETWORK_MS)
      .executeTakeFirst(),
  );
  return row !== undefined;
}

/** Notes where a user has signed in from, and forgets all but the latest few. */
export function rememberNetwork(
  { store, clock }: Context,
  userId: string,
  { network }: Client,
): Promise<void> {
  const signed_in_at = clock.now();
  return store.write(async (trx) => {
    await requireUserLock(trx, userId);
    const latestOthers = trx
      .selectFrom('known_networks')
      .select('network')
      .where('user_id', '=', userId)
      .where('network', '!=', network)
      .orderBy('signed_in_at', 'desc')
      .limit(MOST_KNOWN_NETWORKS - 1);
    await trx
      .deleteFrom('known_networks')
      .where('user_id', '=', userId)
      .where('network', 'not in', latestOthers)
      .execute();
    await trx
      .insertInto('known_networks')
      .values({ user_id: userId, network, signed_in_at })
      .execute();
  });
}
