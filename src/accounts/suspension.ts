import { ApiError } from '../core/errors.ts';
import type { Database } from '../store/tables.ts';

export function suspendedError(): ApiError {
  return new ApiError('forbidden', 'This account is suspended. Ask whoever runs this site.');
}

export async function requireNotSuspended(db: Database, userId: string): Promise<void> {
  const user = await db
    .selectFrom('users')
    .select('suspended_at')
    .where('id', '=', userId)
    .executeTakeFirst();
  if (user && user.suspended_at !== null) throw suspendedError();
}

/** Keeps a suspended user from making a new account with another way of signing in. */
export async function requireNoSuspendedAddress(
  db: Database,
  emails: readonly string[],
): Promise<void> {
  const suspended = await db
    .selectFrom('users')
    .select('email')
    .where('suspended_at', 'is not', null)
    .execute();
  const keys = emails.map((email) => email.toLowerCase());
  if (suspended.some(({ email }) => email !== null && keys.includes(email.toLowerCase())))
    throw suspendedError();
}
