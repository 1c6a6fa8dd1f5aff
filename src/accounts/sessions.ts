import { Lucia, TimeSpan, type Adapter, type DatabaseSession } from 'lucia';
import { ApiError, unwrapCause } from '../core/errors.ts';
import { toSingleLine } from '../core/text.ts';
import type { Database, Tables } from '../store/tables.ts';
import type { SessionCaller } from './caller.ts';
import type { Context } from './context.ts';
import { digestOf, newToken } from './secrets.ts';
import { requireNotSuspended } from './suspension.ts';
import { DAY_MS, MINUTE_MS } from './time.ts';
import { requireUserLock } from './users.ts';

export const SESSION_IDLE_MS = 7 * DAY_MS;
export const SESSION_LIFETIME_MS = 30 * DAY_MS;
/** A session in use is written to no more often than this. */
const SEEN_EVERY_MS = 5 * MINUTE_MS;

export type SessionRow = Tables['sessions'];
export type Device = Pick<SessionRow, 'user_agent' | 'address'>;

export interface Session extends SessionCaller {
  /** The hash of its token, which is safe to show. */
  sessionId: string;
}

export interface Sessions {
  /** Gives the new session's token, which is stored nowhere. */
  start(userId: string, device: Device): Promise<string>;
  resume(token: string): Promise<Session | undefined>;
  end(token: string): Promise<void>;
  /** The user's live sessions, most recently seen first. */
  list(userId: string): Promise<SessionRow[]>;
  endById(userId: string, sessionId: string): Promise<void>;
  endOthers(session: Session): Promise<void>;
  sweep(): Promise<void>;
}

type Holder = Pick<SessionCaller, 'user' | 'termsAccepted'>;

declare module 'lucia' {
  interface Register {
    Lucia: Lucia<{ row: SessionRow }, Holder>;
    DatabaseSessionAttributes: SessionRow;
    DatabaseUserAttributes: Holder;
  }
}

/** Locks the account, and throws if the session has been ended since it was resumed. */
export async function requireLiveSession(trx: Database, session: Session): Promise<void> {
  await requireUserLock(trx, session.user.id);
  const row = await trx
    .selectFrom('sessions')
    .select('token_hash')
    .where('token_hash', '=', session.sessionId)
    .executeTakeFirst();
  if (!row) throw new ApiError('unauthorized', 'You have been signed out. Sign in again.');
}

/** lucia's view of the store. The ids that it hands in are hashes already. */
function createAdapter({ store, clock }: Context, termsVersion: string): Adapter {
  function sessionOf(row: SessionRow): DatabaseSession {
    const idleEnd = row.last_seen_at + SESSION_IDLE_MS;
    const left = Math.min(idleEnd, row.created_at + SESSION_LIFETIME_MS) - clock.now();
    // lucia reads the system's time, not our clock.
    const expiresAt = new Date(Date.now() + left);
    return { id: row.token_hash, userId: row.user_id, expiresAt, attributes: row };
  }

  async function deleteWhere(column: 'token_hash' | 'user_id', value: string): Promise<void> {
    await store.write((trx) => trx.deleteFrom('sessions').where(column, '=', value).execute());
  }

  return {
    async getSessionAndUser(id) {
      const found = await store.read((db) =>
        db
          .selectFrom('sessions')
          .innerJoin('users', 'users.id', 'sessions.user_id')
          .leftJoin('terms_acceptances as terms', (join) =>
            join.onRef('terms.user_id', '=', 'users.id').on('terms.version', '=', termsVersion),
          )
          .selectAll('sessions')
          .select(['users.email', 'users.name', 'terms.accepted_at'])
          .where('token_hash', '=', id)
          .executeTakeFirst(),
      );
      if (!found) return [null, null];
      const { email, name, accepted_at, ...row } = found;
      const user = { id: row.user_id, email, name };
      const holder: Holder = { user, termsAccepted: accepted_at !== null };
      return [sessionOf(row), { id: user.id, attributes: holder }];
    },

    async getUserSessions(userId) {
      const rows = await store.read((db) =>
        db
          .selectFrom('sessions')
          .selectAll()
          .where('user_id', '=', userId)
          .orderBy('last_seen_at', 'desc')
          .execute(),
      );
      return rows.map(sessionOf);
    },

    async setSession({ userId, attributes: row }) {
      await store.write(async (trx) => {
        await requireUserLock(trx, userId);
        await requireNotSuspended(trx, userId);
        await trx.insertInto('sessions').values(row).execute();
      });
    },

    // Expiry follows from `last_seen_at`, which `resume` moves on without making anyone wait.
    updateSessionExpiration: () => Promise.resolve(),
    deleteSession: (id) => deleteWhere('token_hash', id),
    deleteUserSessions: (userId) => deleteWhere('user_id', userId),

    async deleteExpiredSessions() {
      const idleSince = clock.now() - SESSION_IDLE_MS;
      await store.write((trx) =>
        trx.deleteFrom('sessions').where('last_seen_at', '<=', idleSince).execute(),
      );
    },
  };
}

/** The only file that knows lucia. */
export function createSessions(context: Context, termsVersion: string): Sessions {
  const { store, clock, log } = context;
  const lucia = new Lucia(createAdapter(context, termsVersion), {
    sessionExpiresIn: new TimeSpan(SESSION_IDLE_MS, 'ms'),
    getSessionAttributes: (row) => ({ row }),
    getUserAttributes: (holder) => holder,
  });

  function markSeen({ token_hash, last_seen_at }: SessionRow): void {
    const now = clock.now();
    if (now - last_seen_at < SEEN_EVERY_MS) return;
    store
      .write((trx) =>
        trx
          .updateTable('sessions')
          .set({ last_seen_at: now })
          .where('token_hash', '=', token_hash)
          .execute(),
      )
      .catch((error: unknown) => log.warn({ err: unwrapCause(error) }, 'cannot extend a session'));
  }

  async function endOwn(userId: string, operator: '=' | '!=', sessionId: string): Promise<void> {
    await store.write((trx) =>
      trx
        .deleteFrom('sessions')
        .where('user_id', '=', userId)
        .where('token_hash', operator, sessionId)
        .execute(),
    );
  }

  return {
    async start(userId, device) {
      const token = newToken();
      const times = { created_at: clock.now(), last_seen_at: clock.now() };
      const row = { token_hash: digestOf(token), user_id: userId, ...device, ...times };
      await lucia.createSession(userId, row, { sessionId: row.token_hash });
      return token;
    },

    async resume(token) {
      const found = await lucia.validateSession(digestOf(token));
      if (!found.session) return undefined;
      markSeen(found.session.row);
      const { user, termsAccepted } = found.user;
      return { kind: 'session', user, termsAccepted, sessionId: found.session.id };
    },

    end: (token) => lucia.invalidateSession(digestOf(token)),
    list: async (userId) => (await lucia.getUserSessions(userId)).map(({ row }) => row),
    endById: (userId, sessionId) => endOwn(userId, '=', toSingleLine(sessionId)),
    endOthers: ({ user, sessionId }) => endOwn(user.id, '!=', sessionId),
    sweep: () => lucia.deleteExpiredSessions(),
  };
}
