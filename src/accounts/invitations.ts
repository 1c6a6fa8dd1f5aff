import type { Database, Tables } from '../store/tables.ts';
import type { Context } from './context.ts';
import { DAY_MS } from './time.ts';
import { emailKey, readEmail } from './users.ts';

export const INVITATION_DAYS = 30;

export type Invitation = Tables['invitations'];

/** An invitation lets one verified address sign up through a provider, once. */
export interface Invitations {
  /** Inviting an address again starts its time anew. */
  add(email: string): Promise<Invitation>;
  /** Those that can still be used, oldest first. */
  list(): Promise<Invitation[]>;
  /** False if the address had none. */
  withdraw(email: string): Promise<boolean>;
}

/** Deletes the invitation of an address. False if it had none that was still valid. */
export async function takeInvitation(trx: Database, email: string, now: number): Promise<boolean> {
  const taken = await trx
    .deleteFrom('invitations')
    .where('email_key', '=', emailKey(email))
    .returning('expires_at')
    .executeTakeFirst();
  return taken !== undefined && taken.expires_at > now;
}

export function createInvitations({ store, clock }: Context): Invitations {
  return {
    async add(email) {
      const created_at = clock.now();
      const expires_at = created_at + INVITATION_DAYS * DAY_MS;
      const invitation = { ...readEmail(email), created_at, expires_at };
      await store.write((trx) =>
        trx
          .insertInto('invitations')
          .values(invitation)
          .onConflict((conflict) => conflict.column('email_key').doUpdateSet(invitation))
          .execute(),
      );
      return invitation;
    },

    list: () =>
      store.read((db) =>
        db
          .selectFrom('invitations')
          .selectAll()
          .where('expires_at', '>', clock.now())
          .orderBy('created_at')
          .execute(),
      ),

    withdraw: (email) => store.write((trx) => takeInvitation(trx, email, clock.now())),
  };
}
