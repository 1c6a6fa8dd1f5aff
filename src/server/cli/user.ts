import { buffer } from 'node:stream/consumers';
import type { Context } from '../../accounts/context.ts';
import { createLinks } from '../../accounts/links.ts';
import { createPasswords } from '../../accounts/passwords.ts';
import { dayOf } from '../../accounts/time.ts';
import { createUsers, emailKey, readEmail, type ListedUser } from '../../accounts/users.ts';
import { systemClock } from '../../core/clock.ts';
import { SetupError } from '../../core/errors.ts';
import { decodeText, excerpt } from '../../core/text.ts';
import { createLogger } from '../logger.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings, type Settings } from '../settings/index.ts';
import { requireDatabase, withStore } from './store.ts';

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
  console.error('This link sets the password. It works once, for an hour:');
  console.log(link);
}

async function findAccounts(context: Context, name: string): Promise<ListedUser[]> {
  const key = emailKey(name);
  const all = await createUsers(context).list();
  const named = all.filter(({ id, email }) => id === key || (email && emailKey(email) === key));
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

export async function linkUser(email: string): Promise<void> {
  const settings = accountSettings();
  requireDatabase(settings);
  await withContext(settings, async (context) => {
    const user = (await findAccounts(context, email)).find(({ issuer }) => issuer === null);
    if (!user)
      throw new SetupError('That account signs in through a provider, without a password.');
    await printLink(context, settings, user.id);
  });
}

export async function listUsers(): Promise<void> {
  const settings = accountSettings();
  requireDatabase(settings);
  await withContext(settings, async (context) => {
    const users = await createUsers(context).list();
    if (users.length === 0) console.error('There are no accounts.');
    const width = users.reduce((most, { email }) => Math.max(most, email?.length ?? 1), 0);
    for (const { id, email, created_at, issuer, password_hash } of users) {
      const signsIn = issuer ?? (password_hash ? 'password' : 'invited');
      console.log([(email ?? '-').padEnd(width), id, dayOf(created_at), signsIn].join('  '));
    }
  });
}

export async function removeUser(name: string): Promise<void> {
  const settings = accountSettings();
  requireDatabase(settings);
  await withContext(settings, async (context) => {
    const [user, ...others] = await findAccounts(context, name);
    if (!user || others.length > 0) {
      throw new SetupError('Several accounts have that address. Give an id from user list.');
    }
    await createUsers(context).remove(user.id);
    console.log(`Removed ${user.email ?? user.id}.`);
  });
}
