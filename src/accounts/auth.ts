import { ApiError, invalidRequest, isApiError } from '../core/errors.ts';
import type { Incoming } from '../core/http.ts';
import { toSingleLine } from '../core/text.ts';
import type { Attempts } from './attempts.ts';
import type { User } from './caller.ts';
import type { Context } from './context.ts';
import { rememberNetwork } from './known-networks.ts';
import type { LinkForm, Links } from './links.ts';
import type { Passwords } from './passwords.ts';
import { findFactor, spendPasscode } from './second-factor/passcodes.ts';
import {
  endPendingSignIn,
  findPendingUser,
  startPendingSignIn,
} from './second-factor/pending-sign-ins.ts';
import {
  requireLiveSession,
  SESSION_LIFETIME_MS,
  type Session,
  type Sessions,
} from './sessions.ts';
import { requireOwnOrigin, siteCookie, type Site } from './site.ts';
import { replacePassword, type UserRow, type Users } from './users.ts';

const LONGEST_USER_AGENT = 300;

export interface AuthDependencies {
  site: Site;
  context: Context;
  users: Users;
  sessions: Sessions;
  links: Links;
  passwords: Passwords;
  attempts: Attempts;
}

export interface SignedIn {
  session: Session;
  /** A `Set-Cookie` value. */
  cookie: string;
}

/** A sign-in whose password was right, and that waits for a passcode. */
export interface PendingSignIn {
  pendingToken: string;
}

/** Signing in and out. Whatever signs in or relies on the cookie checks the origin here. */
export interface Auth {
  session(request: Incoming): Promise<Session | undefined>;
  /** `passcode` matters only to an account with a second factor. */
  signIn(request: Incoming, email: string, password: string, passcode: string): Promise<SignedIn>;
  /** The same in two steps, for a page. An account without a second factor needs only the first. */
  beginSignIn(
    request: Incoming,
    email: string,
    password: string,
  ): Promise<SignedIn | PendingSignIn>;
  finishSignIn(request: Incoming, pendingToken: string, passcode: string): Promise<SignedIn>;
  signInByLink(request: Incoming, token: string, form: LinkForm): Promise<SignedIn>;
  /** For a user whom a provider has vouched for. */
  startSession(request: Incoming, user: User): Promise<SignedIn>;
  /** Gives the `Set-Cookie` value that clears the cookie. */
  signOut(request: Incoming): Promise<string>;
  /** Counts a try at signing in against the client's address. */
  countAttempt(request: Incoming): Promise<void>;
  /** Throws unless it is the user's password. */
  confirmPassword(request: Incoming, user: User, password: string): Promise<void>;
  /** Ends the user's other sessions, and their links. */
  setPassword(session: Session, password: string): Promise<void>;
}

function wrongCredentials(): ApiError {
  return new ApiError('unauthorized', 'That e-mail address and password do not match.');
}

export function createAuth(dependencies: AuthDependencies): Auth {
  const { site, context, users, sessions, links, passwords, attempts } = dependencies;
  const cookie = siteCookie('weatherglass_session', SESSION_LIFETIME_MS, site);

  async function endCurrent(request: Incoming): Promise<void> {
    const token = cookie.read(request);
    if (token) await sessions.end(token);
  }

  async function startSession(request: Incoming, user: User): Promise<SignedIn> {
    await endCurrent(request);
    const token = await sessions.start(user.id, {
      user_agent: toSingleLine(request.headers['user-agent'] ?? '').slice(0, LONGEST_USER_AGENT),
      address: request.client.address,
    });
    const session = await sessions.resume(token);
    if (!session) throw wrongCredentials();
    return { session, cookie: cookie.set(token) };
  }

  /** What was typed stays out of the log: a password often lands in the field for the address. */
  function logFailure({ client }: Incoming, user: User | undefined, reason: string): void {
    context.log.warn({ user: user?.id, address: client.address, reason }, 'sign-in failed');
  }

  async function checkPassword(
    request: Incoming,
    email: string,
    password: string,
  ): Promise<UserRow> {
    requireOwnOrigin(request, site);
    await attempts.countSignIn(request.client, email);
    const user = await users.byEmail(email);
    const matches = await passwords.matches(password, user?.password_hash);
    if (user && matches) return user;
    logFailure(request, user, user ? 'wrong password' : 'no such account');
    throw wrongCredentials();
  }

  async function checkPasscode(request: Incoming, user: User, passcode: string): Promise<void> {
    if (!(await hasSecondFactor(user))) return;
    try {
      await spendPasscode(context, user.id, passcode);
    } catch (error) {
      // A client that sends none is only asking whether one is needed.
      if (passcode && isApiError(error) && error.code === 'passcode_required')
        logFailure(request, user, 'wrong passcode');
      throw error;
    }
  }

  async function hasSecondFactor({ id }: User): Promise<boolean> {
    return (await context.store.read((db) => findFactor(db, id))) !== undefined;
  }

  async function admit(request: Incoming, user: UserRow): Promise<SignedIn> {
    await rememberNetwork(context, user.id, request.client);
    const signedIn = await startSession(request, user);
    // The password may have been changed while the old one was being checked.
    if ((await users.byId(user.id))?.password_hash === user.password_hash) return signedIn;
    await sessions.endById(user.id, signedIn.session.sessionId);
    throw wrongCredentials();
  }

  return {
    startSession,
    countAttempt: (request) => attempts.countClient(request.client),

    async session(request) {
      const token = cookie.read(request);
      if (!token) return undefined;
      requireOwnOrigin(request, site);
      return sessions.resume(token);
    },

    async signIn(request, email, password, passcode) {
      const user = await checkPassword(request, email, password);
      await checkPasscode(request, user, passcode);
      return admit(request, user);
    },

    async beginSignIn(request, email, password) {
      const user = await checkPassword(request, email, password);
      if (!(await hasSecondFactor(user))) return admit(request, user);
      return { pendingToken: await startPendingSignIn(context, user) };
    },

    async finishSignIn(request, pendingToken, passcode) {
      requireOwnOrigin(request, site);
      await attempts.countClient(request.client);
      const user = await findPendingUser(context, pendingToken);
      if (!user) throw new ApiError('unauthorized', 'That sign-in has run out. Start again.');
      await checkPasscode(request, user, passcode);
      await endPendingSignIn(context, pendingToken);
      return admit(request, user);
    },

    async signInByLink(request, token, form) {
      requireOwnOrigin(request, site);
      await attempts.countClient(request.client);
      const user = await links.redeem(token, form);
      await rememberNetwork(context, user.id, request.client);
      return startSession(request, user);
    },

    async signOut(request) {
      requireOwnOrigin(request, site);
      await endCurrent(request);
      return cookie.clear();
    },

    async confirmPassword(request, user, password) {
      await attempts.countPasswordCheck(request.client, user.id);
      const stored = (await users.byId(user.id))?.password_hash;
      if (await passwords.matches(password, stored)) return;
      throw invalidRequest('That is not your current password.', 'current_password');
    },

    async setPassword(session, password) {
      const passwordHash = await passwords.hash(password);
      await context.store.write(async (trx) => {
        // A reset may have ended the session while the password was being hashed.
        await requireLiveSession(trx, session);
        await replacePassword(trx, session.user.id, passwordHash, session.sessionId);
      });
    },
  };
}
