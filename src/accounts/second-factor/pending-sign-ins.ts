import type { Context } from '../context.ts';
import { digestOf, newToken } from '../secrets.ts';
import { MINUTE_MS } from '../time.ts';
import { requireUserLock, type UserRow } from '../users.ts';

const PENDING_MS = 10 * MINUTE_MS;

/**
 * Notes that a user's password was right, and gives a token that says so. The page that asks for
 * the passcode holds that token, and not the password.
 */
export async function startPendingSignIn(
  { store, clock }: Context,
  user: UserRow,
): Promise<string> {
  const token = newToken();
  await store.write(async (trx) => {
    await requireUserLock(trx, user.id);
    const current = await trx
      .selectFrom('users')
      .select('password_hash')
      .where('id', '=', user.id)
      .executeTakeFirstOrThrow();
    // A password that was changed while it was being checked earns a token that opens nothing.
    if (current.password_hash !== user.password_hash) return;
    const expires_at = clock.now() + PENDING_MS;
    await trx
      .insertInto('pending_sign_ins')
      .values({ token_hash: digestOf(token), user_id: user.id, expires_at })
      .execute();
  });
  return token;
}

export function findPendingUser(
  { store, clock }: Context,
  token: string,
): Promise<UserRow | undefined> {
  return store.read((db) =>
    db
      .selectFrom('pending_sign_ins')
      .innerJoin('users', 'users.id', 'pending_sign_ins.user_id')
      .selectAll('users')
      .where('token_hash', '=', digestOf(token))
      .where('expires_at', '>', clock.now())
      .executeTakeFirst(),
  );
}

export async function endPendingSignIn({ store }: Context, token: string): Promise<void> {
  await store.write((trx) =>
    trx.deleteFrom('pending_sign_ins').where('token_hash', '=', digestOf(token)).execute(),
  );
}
