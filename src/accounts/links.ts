import { ApiError } from '../core/errors.ts';
import type { Database } from '../store/tables.ts';
import type { User } from './caller.ts';
import type { Context } from './context.ts';
import type { Passwords } from './passwords.ts';
import { deleteSecondFactor } from './second-factor/index.ts';
import { digestOf, newToken } from './secrets.ts';
import { HOUR_MS } from './time.ts';
import { insertUser, lockUser, readEmail, readName, replacePassword } from './users.ts';

export const LINK_PATH = '/login/link';
const LINK_LIFETIME_MS = HOUR_MS;

export type Link = { purpose: 'first' } | { purpose: 'invitation' | 'reset'; user: User };

/** What a link's form holds. Only the first account's asks for more than the password. */
export interface LinkForm {
  email: string;
  name: string;
  password: string;
}

export interface Links {
  /** The URL at which the user sets a password. That also turns their second factor off. */
  issue(userId: string): Promise<string>;
  /** The URL that makes the first account, while there is none. */
  issueFirst(): Promise<string | undefined>;
  /** Leaves the link as it is. Throws `not_found` if it is used up or out of date. */
  inspect(token: string): Promise<Link>;
  /** Uses the link up, unless the form is refused. */
  redeem(token: string, form: LinkForm): Promise<User>;
}

function invalidLink(): ApiError {
  return new ApiError(
    'not_found',
    'This link has been used, or is over an hour old. Ask whoever runs this site for a new one.',
  );
}

async function hasUsers(db: Database): Promise<boolean> {
  return (await db.selectFrom('users').select('id').limit(1).executeTakeFirst()) !== undefined;
}

export function createLinks(context: Context, passwords: Passwords, baseUrl: string): Links {
  const { store, clock } = context;

  async function issue(userId: string | null): Promise<string> {
    const token = newToken();
    const expires_at = clock.now() + LINK_LIFETIME_MS;
    const row = { token_hash: digestOf(token), user_id: userId, expires_at };
    await store.write((trx) => trx.insertInto('links').values(row).execute());
    // In the query, which is never logged.
    return `${baseUrl}${LINK_PATH}?token=${token}`;
  }

  async function inspect(token: string): Promise<Link> {
    const found = await store.read((db) =>
      db
        .selectFrom('links')
        .leftJoin('users', 'users.id', 'links.user_id')
        .select(['users.id', 'users.email', 'users.name', 'users.password_hash'])
        .where('token_hash', '=', digestOf(token))
        .where('expires_at', '>', clock.now())
        .executeTakeFirst(),
    );
    if (!found) throw invalidLink();
    const { id, email, name, password_hash } = found;
    if (id === null) return { purpose: 'first' };
    return { purpose: password_hash ? 'reset' : 'invitation', user: { id, email, name } };
  }

  /** Takes all the links of its kind, so that of two submitted together one finds none. */
  async function consume(trx: Database, token: string, userId: string | null): Promise<void> {
    const taken = await trx
      .deleteFrom('links')
      .where('user_id', userId === null ? 'is' : '=', userId)
      .returning('token_hash')
      .execute();
    if (!taken.some((link) => link.token_hash === digestOf(token))) throw invalidLink();
  }

  async function makeFirstAccount(token: string, form: LinkForm): Promise<User> {
    const profile = { ...readEmail(form.email), name: readName(form.name) };
    const password_hash = await passwords.hash(form.password);
    return store.write(async (trx) => {
      await consume(trx, token, null);
      if (await hasUsers(trx)) throw invalidLink();
      return insertUser(trx, { ...profile, password_hash }, clock.now());
    });
  }

  async function redeem(token: string, form: LinkForm): Promise<User> {
    const link = await inspect(token);
    if (link.purpose === 'first') return makeFirstAccount(token, form);
    const { user } = link;
    const passwordHash = await passwords.hash(form.password);
    await store.write(async (trx) => {
      await lockUser(trx, user.id);
      await consume(trx, token, user.id);
      await replacePassword(trx, user.id, passwordHash);
      await deleteSecondFactor(trx, user.id);
    });
    return user;
  }

  return {
    issue,
    issueFirst: async () => ((await store.read(hasUsers)) ? undefined : issue(null)),
    inspect,
    redeem,
  };
}
