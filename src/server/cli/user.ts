import { buffer } from 'node:stream/consumers';
import type { Context } from '../../accounts/context.ts';
import { createInvitations } from '../../accounts/invitations.ts';
import { createLinks } from '../../accounts/links.ts';
import { createPasswords } from '../../accounts/passwords.ts';
import { createSecondFactors } from '../../accounts/second-factor/index.ts';
import { dayOf, isoOrNull } from '../../accounts/time.ts';
import { createUsers, emailKey, readEmail, type ListedUser } from '../../accounts/users.ts';
import { isoSeconds } from '../../core/clock.ts';
import { SetupError } from '../../core/errors.ts';
import { decodeText, excerpt } from '../../core/text.ts';
import { BASE_PATH_WARNING, hasPath, type Settings } from '../settings/index.ts';
import { accountSettings, withContext, withExistingAccounts } from './context.ts';
import { printJson, printTable } from './table.ts';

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
  await withExistingAccounts(async (context, settings) => {
    const user = (await requireAccounts(context, email)).find(({ issuer }) => issuer === null);
    if (!user)
      throw new SetupError('That account signs in through a provider, without a password.');
    if (await createSecondFactors(context).status(user.id)) {
      console.error('This account has a second factor. Using the link turns it off.');
    }
    await printLink(context, settings, user.id);
  });
}

export function listUsers(asJson: boolean): Promise<void> {
  return withExistingAccounts(async (context) => {
    const users = (await createUsers(context).list()).map((user) => ({
      id: user.id,
      email: user.email,
      name: user.name,
      signs_in: user.issuer ?? (user.password_hash ? 'password' : 'invited'),
      created_at: isoSeconds(user.created_at),
      suspended_at: isoOrNull(user.suspended_at),
    }));
    const invitations = (await createInvitations(context).list()).map((invitation) => ({
      email: invitation.email,
      created_at: isoSeconds(invitation.created_at),
      expires_at: isoSeconds(invitation.expires_at),
    }));
    if (asJson) return printJson({ users, invitations });

    if (users.length === 0) console.error('There are no accounts.');
    const dateOf = (time: string): string => time.slice(0, 10);
    printTable([
      ...users.map((user) => [
        user.email,
        user.id,
        dateOf(user.created_at),
        user.signs_in,
        user.suspended_at ? 'suspended' : '',
      ]),
      ...invitations.map(({ email, created_at }) => [
        email,
        null,
        dateOf(created_at),
        'invitation',
      ]),
    ]);
  });
}

/** One address may have several accounts, through several providers. All are meant. */
export function suspendUser(name: string): Promise<void> {
  return withExistingAccounts(async (context) => {
    for (const { id, email } of await requireAccounts(context, name)) {
      await createUsers(context).suspend(id);
      console.log(
        `Suspended ${email ?? id}. Its widgets stop within 10 s, and its signed URLs as they expire.`,
      );
    }
  });
}

export function resumeUser(name: string): Promise<void> {
  return withExistingAccounts(async (context) => {
    for (const { id, email, suspended_at } of await requireAccounts(context, name)) {
      await createUsers(context).resume(id);
      console.log(
        suspended_at === null ? `${email ?? id} is not suspended.` : `Resumed ${email ?? id}.`,
      );
    }
  });
}

export async function removeUser(name: string): Promise<void> {
  await withExistingAccounts(async (context) => {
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
