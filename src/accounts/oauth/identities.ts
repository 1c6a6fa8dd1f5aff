import { ApiError } from '../../core/errors.ts';
import { toSingleLine } from '../../core/text.ts';
import type { Database } from '../../store/tables.ts';
import type { User } from '../caller.ts';
import type { Context } from '../context.ts';
import { LONGEST_NAME } from '../schemas.ts';
import { insertUser } from '../users.ts';
import type { Identity } from './providers.ts';
import type { SignUp } from './settings.ts';

function requireWelcome(signUp: SignUp, email: string | null): void {
  if (signUp === 'open') return;
  if (signUp === 'closed') {
    throw new ApiError('forbidden', 'Sign-up is closed. Ask whoever runs this site to invite you.');
  }
  if (signUp.some((domain) => email?.toLowerCase().endsWith(`@${domain}`))) return;
  throw new ApiError(
    'forbidden',
    `Sign-up is open only to verified e-mail addresses at ${signUp.join(', ')}.`,
  );
}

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

/** The account of an identity, made now if sign-up allows. An address never joins two accounts. */
export function userOf(context: Context, identity: Identity, signUp: SignUp): Promise<User> {
  const email = toSingleLine(identity.email ?? '') || null;
  const name = [...toSingleLine(identity.name ?? '')].slice(0, LONGEST_NAME).join('') || null;

  return context.store.write(async (trx) => {
    const known = await holderOf(trx, identity);
    if (known) {
      await trx.updateTable('users').set({ email }).where('id', '=', known.id).execute();
      return { ...known, email };
    }
    requireWelcome(signUp, email);
    const newUser = { email, email_key: null, name, password_hash: null };
    const user = await insertUser(trx, newUser, context.clock.now());
    return claim(trx, identity, user);
  });
}
