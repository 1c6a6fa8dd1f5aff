import { randomUUID } from 'node:crypto';
import { ApiError, invalidRequest } from '../core/errors.ts';
import { excerpt, toSingleLine } from '../core/text.ts';
import type { Database, Tables } from '../store/tables.ts';
import { removeWidgetsOf } from '../store/widget-changes.ts';
import type { User } from './caller.ts';
import type { Context } from './context.ts';
import { LONGEST_NAME } from './schemas.ts';
import { asId } from './secrets.ts';
import { requireNoSuspendedAddress } from './suspension.ts';

const EMAIL = /^[^\s@<>,;]+@[^\s@<>,;]+$/;
const LONGEST_EMAIL = 254;

export type UserRow = Tables['users'];
type NewUser = Pick<UserRow, 'email' | 'email_key' | 'name' | 'password_hash'>;

export interface ListedUser extends UserRow {
  /** The provider's, for one who signs in through a provider. */
  issuer: string | null;
}

export interface Users {
  /** An account that signs in by e-mail. Without a password, it waits for a one-time link. */
  add(email: string, passwordHash: string | null): Promise<User>;
  byId(id: string): Promise<UserRow | undefined>;
  /** The account that signs in with this address and a password. */
  byEmail(email: string): Promise<UserRow | undefined>;
  list(): Promise<ListedUser[]>;
  rename(id: string, name: string): Promise<void>;
  /** Ends its sessions, and stops its keys, its widgets and signing in. Nothing else is lost. */
  suspend(id: string): Promise<void>;
  resume(id: string): Promise<void>;
  /** Deletes the account with all that it owns. */
  remove(id: string): Promise<void>;
}

export function emailKey(email: string): string {
  return toSingleLine(email).toLowerCase();
}

export function readEmail(typed: string): { email: string; email_key: string } {
  const email = toSingleLine(typed);
  if (email.length <= LONGEST_EMAIL && EMAIL.test(email)) {
    return { email, email_key: emailKey(email) };
  }
  throw invalidRequest(`"${excerpt(typed)}" is not an e-mail address.`, 'email');
}

export function readName(typed: string): string | null {
  const name = toSingleLine(typed);
  if ([...name].length <= LONGEST_NAME) return name || null;
  throw invalidRequest(`A name can have at most ${LONGEST_NAME} characters.`, 'name');
}

/** Makes others who change this account wait until the transaction ends. False if it is gone. */
export async function lockUser(trx: Database, id: string): Promise<boolean> {
  const { numUpdatedRows } = await trx
    .updateTable('users')
    .set((eb) => ({ created_at: eb.ref('created_at') }))
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n;
}

export async function requireUserLock(trx: Database, id: string): Promise<void> {
  if (!(await lockUser(trx, id))) throw new ApiError('unauthorized', 'That account is deleted.');
}

export async function insertUser(trx: Database, newUser: NewUser, now: number): Promise<User> {
  if (newUser.email) await requireNoSuspendedAddress(trx, [newUser.email]);
  const user = await trx
    .insertInto('users')
    .values({ id: randomUUID(), created_at: now, ...newUser })
    .onConflict((conflict) => conflict.column('email_key').doNothing())
    .returning(['id', 'email', 'name'])
    .executeTakeFirst();
  if (!user) throw invalidRequest(`${newUser.email} has an account already.`, 'email');
  // From now on no account is the first.
  await trx.deleteFrom('links').where('user_id', 'is', null).execute();
  return user;
}

/** Ends the user's links, their sign-ins under way, and every session but `keptSession`. */
export async function endOtherSignIns(
  trx: Database,
  id: string,
  keptSession: string,
): Promise<void> {
  await trx.deleteFrom('links').where('user_id', '=', id).execute();
  await trx.deleteFrom('pending_sign_ins').where('user_id', '=', id).execute();
  await trx
    .deleteFrom('sessions')
    .where('user_id', '=', id)
    .where('token_hash', '!=', keptSession)
    .execute();
}

/** Sets a password, and ends the user's other sign-ins. */
export async function replacePassword(
  trx: Database,
  id: string,
  passwordHash: string,
  keptSession = '',
): Promise<void> {
  await trx
    .updateTable('users')
    .set({ password_hash: passwordHash })
    .where('id', '=', id)
    .execute();
  // Whoever was guessing passcodes knew only the old password.
  await trx
    .updateTable('second_factors')
    .set({ failures: 0, paused_until: 0 })
    .where('user_id', '=', id)
    .execute();
  await endOtherSignIns(trx, id, keptSession);
}

export function createUsers({ store, clock }: Context): Users {
  function findBy(column: 'id' | 'email_key', value: string): Promise<UserRow | undefined> {
    return store.read((db) =>
      db.selectFrom('users').selectAll().where(column, '=', value).executeTakeFirst(),
    );
  }

  return {
    byId: (id) => findBy('id', asId(id)),
    byEmail: (email) => findBy('email_key', emailKey(email)),

    async add(email, passwordHash) {
      const newUser = { ...readEmail(email), name: null, password_hash: passwordHash };
      return store.write((trx) => insertUser(trx, newUser, clock.now()));
    },

    list: () =>
      store.read((db) =>
        db
          .selectFrom('users')
          .leftJoin('identities', 'identities.user_id', 'users.id')
          .selectAll('users')
          .select('identities.issuer')
          .orderBy('users.created_at')
          .execute(),
      ),

    async rename(id, typed) {
      const name = readName(typed);
      await store.write((trx) =>
        trx.updateTable('users').set({ name }).where('id', '=', id).execute(),
      );
    },

    async suspend(id) {
      await store.write(async (trx) => {
        await trx
          .updateTable('users')
          .set((eb) => ({ suspended_at: eb.fn.coalesce('suspended_at', eb.val(clock.now())) }))
          .where('id', '=', id)
          .execute();
        await endOtherSignIns(trx, id, '');
      });
    },

    async resume(id) {
      await store.write((trx) =>
        trx.updateTable('users').set({ suspended_at: null }).where('id', '=', id).execute(),
      );
    },

    async remove(id) {
      await store.write(async (trx) => {
        await lockUser(trx, id);
        await removeWidgetsOf(trx, id, clock.now());
        await trx.deleteFrom('users').where('id', '=', id).execute();
      });
    },
  };
}
