import { toSingleLine } from '../../core/text.ts';
import type { Database } from '../../store/tables.ts';
import type { User } from '../caller.ts';
import type { Context } from '../context.ts';
import { LONGEST_NAME } from '../schemas.ts';
import { requireNoSuspendedAddress, requireNotSuspended } from '../suspension.ts';
import { insertUser } from '../users.ts';
import type { Identity } from './provider.ts';
import type { SignUp } from './settings.ts';
import { findSignUpAddress, refuseSignUp } from './sign-up.ts';

function holderOf(db: Database, { issuer, subject }: Identity): Promise<User | undefined> {
  return db
    .selectFrom('identities')
    .innerJoin('users', 'users.id', 'identities.user_id')
    .select(['users.id', 'users.email', 'users.name'])
    .where('issuer', '=', issuer)
    .where('subject', '=', subject)
    .executeTakeFirst();
}

/** Ties an identity to a new user, unless a sign-in in another tab has just made its account. */
async function claim(trx: Database, { issuer, subject }: Identity, user: User): Promise<User> {
  const { user_id: id } = await trx
    .insertInto('identities')
    .values({ issuer, subject, user_id: user.id })
    .onConflict((conflict) => conflict.columns(['issuer', 'subject']).doUpdateSet({ subject }))
    .returning('user_id')
    .executeTakeFirstOrThrow();
  if (id !== user.id) await trx.deleteFrom('users').where('id', '=', user.id).execute();
  return { ...user, id };
}

/** The account keeps its address for as long as the provider vouches for it. */
async function refreshEmail(trx: Database, user: User, { emails }: Identity): Promise<User> {
  const email = emails.find((each) => each === user.email) ?? emails[0] ?? null;
  await trx.updateTable('users').set({ email }).where('id', '=', user.id).execute();
  return { ...user, email };
}

/** The account of an identity, made now if sign-up allows. An address never joins two accounts. */
export function userOf(context: Context, sent: Identity, signUp: SignUp): Promise<User> {
  const identity = { ...sent, emails: sent.emails.map(toSingleLine).filter(Boolean) };
  const name = [...toSingleLine(identity.name ?? '')].slice(0, LONGEST_NAME).join('') || null;
  const now = context.clock.now();

  return context.store.write(async (trx) => {
    const known = await holderOf(trx, identity);
    // Refused here, so that a suspended account keeps the address by which it is known.
    if (known) await requireNotSuspended(trx, known.id);
    if (known) return identity.areEmailsUnknown ? known : refreshEmail(trx, known, identity);

    await requireNoSuspendedAddress(trx, identity.emails);
    const email = await findSignUpAddress(trx, identity, signUp, now);
    if (email === undefined) {
      // A sign-in in another tab may just have used the invitation.
      const justMade = await holderOf(trx, identity);
      if (justMade) return justMade;
      throw refuseSignUp(identity, signUp);
    }
    const user = await insertUser(trx, { email, email_key: null, name, password_hash: null }, now);
    return claim(trx, identity, user);
  });
}
