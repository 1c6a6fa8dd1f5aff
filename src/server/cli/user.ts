import { buffer } from 'node:stream/consumers';
import type { Context } from '../../accounts/context.ts';
import { createInvitations } from '../../accounts/invitations.ts';
import { createLinks } from '../../accounts/links.ts';
import { createPasswords } from '../../accounts/passwords.ts';
import { createSecondFactors } from '../../accounts/second-factor/index.ts';
import { dayOf } from '../../accounts/time.ts';
import { createUsers, emailKey, readEmail, type ListedUser } from '../../accounts/users.ts';
import { systemClock } from '../../core/clock.ts';
import { SetupError } from '../../core/errors.ts';
import { decodeText, excerpt } from '../../core/text.ts';
import { createLogger } from '../logger.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { BASE_PATH_WARNING, hasPath, readSettings, type Settings } from '../settings/index.ts';
import { requireDatabase, withStore } from './store.ts';

/** As wide as a UUID. */
const NO_ID = '-'.padEnd(36);

function accountSettings(): Settings {
  const settings = readSettings(loadEnvironment());
  if (settings.accounts.enabled) return settings;
  throw new SetupError('Accounts are off. Set WEATHERGLASS_ACCOUNTS to on to use them.');
}

function withContext(settings: Settings, work: (context: Context) => Promise<void>): Promise<void> {
  const log = createLogger('error', process.stderr);
  return withStore(settings, (store) => work({ store, clock: systemClock, log }));
}

/** Standard input without its last line ending, which `echo` and editors add. */
async function readPassword(): Promise<string> {
  const decoded = decodeText(await buffer(process.stdin));
  if ('problem' in decoded) throw new SetupError(`The password ${decoded.problem}. Use UTF-8.`);
  const password = decoded.text.replace(/[\r\n]+$/, '');
  if (/[\r\n]/.test(password)) throw new SetupError('The password must be one line.');
  return password;
}

/** The link stands alone on standard output, for scripts. */
async function printLink(context: Context, settings: Settings, userId: string): Promise<void> {
  const link = await createLinks(context, createPasswords(), settings.baseUrl).issue(userId);
  if (hasPath(settings.baseUrl))
    console.error(`${BASE_PATH_WARNING} Use user add --password-stdin.`);
  console.error('This link sets the password. It works once, for an hour:');
  console.log(link);
}

async function findAccounts(context: Context, name: string): Promise<ListedUser[]> {
  const key = emailKey(name);
  const all = await createUsers(context).list();
  return all.filter(({ id, email }) => id === key || (email && emailKey(email) === key));
}

async function requireAccounts(context: Context, name: string): Promise<ListedUser[]> {
  const named = await findAccounts(context, name);
  if (named.length > 0) return named;
  throw new SetupError(`"${excerpt(name)}" has no account. See weatherglass user list.`);
}

export async function addUser(email: string, passwordOnStdin: boolean): Promise<void> {
  const settings = accountSettings();
  readEmail(email);
  const passwordHash = passwordOnStdin ? await createPasswords().hash(await readPassword()) : null;
  await withContext(settings, async (context) => {
    const user = await createUsers(context).add(email, passwordHash);
    if (passwordOnStdin) console.log(`Added ${user.email}.`);
    else await printLink(context, settings, user.id);
  });
}

export async function inviteUser(email: string): Promise<void> {
  const settings = accountSettings();
  readEmail(email);
  await withContext(settings, async (context) => {
    const invitation = await createInvitations(context).add(email);
    console.log(
      `Invited ${invitation.email} until ${dayOf(invitation.expires_at)}. No mail is sent: ` +
        `tell them to sign in through a provider at ${settings.baseUrl}/login`,
    );
  });
  if (settings.accounts.oauth.providers.length > 0) return;
  console.error('These settings name no provider. For an account with a password, use user add.');
}

export async function linkUser(email: string): Promise<void> {
  const settings = accountSettings();
  requireDatabase(settings);
  await withContext(settings, async (context) => {
    const user = (await requireAccounts(context, email)).find(({ issuer }) => issuer === null);
    if (!user)
      throw new SetupError('That account signs in through a provider, without a password.');
    if (await createSecondFactors(context).status(user.id)) {
      console.error('This account has a second factor. Using the link turns it off.');
    }
    await printLink(context, settings, user.id);
  });
}

export async function listUsers(): Promise<void> {
  const settings = accountSettings();
  requireDatabase(settings);
  await withContext(settings, async (context) => {
    const users = await createUsers(context).list();
    const invitations = await createInvitations(context).list();
    const rows = [
      ...users.map(({ issuer, password_hash, ...user }) => ({
        ...user,
        signsIn: issuer ?? (password_hash ? 'password' : 'invited'),
      })),
      ...invitations.map((invitation) => ({ ...invitation, id: NO_ID, signsIn: 'invitation' })),
    ];
    if (users.length === 0) console.error('There are no accounts.');
    const width = rows.reduce((most, { email }) => Math.max(most, email?.length ?? 1), 0);
    for (const { id, email, created_at, signsIn } of rows) {
      console.log([(email ?? '-').padEnd(width), id, dayOf(created_at), signsIn].join('  '));
    }
  });
}

export async function removeUser(name: string): Promise<void> {
  const settings = accountSettings();
  requireDatabase(settings);
  await withContext(settings, async (context) => {
    // Withdrawn first, so that it cannot let a removed user back in.
    if (await createInvitations(context).withdraw(name)) {
      console.log(`Withdrew the invitation of ${emailKey(name)}.`);
      if ((await findAccounts(context, name)).length === 0) return;
    }
    const [user, ...others] = await requireAccounts(context, name);
    if (!user || others.length > 0) {
      throw new SetupError('Several accounts have that address. Give an id from user list.');
    }
    await createUsers(context).remove(user.id);
    console.log(`Removed ${user.email ?? user.id}.`);
  });
}
