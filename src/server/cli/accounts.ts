import type { Command } from 'commander';

export interface ListOptions {
  json?: boolean;
}

export function addAccountCommands(program: Command): void {
  const user = program.command('user').description('manage accounts');

  user
    .command('add <email>')
    .description('make an account, and print a one-time link that sets its password')
    .option('--password-stdin', 'read the password from standard input instead')
    .action(async (email: string, options: { passwordStdin?: boolean }) =>
      (await import('./user.ts')).addUser(email, options.passwordStdin ?? false),
    );

  user
    .command('invite <email>')
    .description('let an address sign up through GitHub, Google or OpenID Connect')
    .action(async (email: string) => (await import('./user.ts')).inviteUser(email));

  user
    .command('link <email>')
    .description('print a one-time link that sets a new password and turns off any second factor')
    .action(async (email: string) => (await import('./user.ts')).linkUser(email));

  user
    .command('list')
    .description('list the accounts and invitations')
    .option('--json', 'print JSON')
    .action(async ({ json = false }: ListOptions) => (await import('./user.ts')).listUsers(json));

  user
    .command('suspend <email>')
    .description(
      'stop an account’s sessions, keys and widgets, and keep its address from signing up',
    )
    .action(async (email: string) => (await import('./user.ts')).suspendUser(email));

  user
    .command('resume <email>')
    .description('undo a suspension')
    .action(async (email: string) => (await import('./user.ts')).resumeUser(email));

  user
    .command('remove <email>')
    .description(
      'delete an account with all it owns, or an invitation; an id also names an account',
    )
    .action(async (email: string) => (await import('./user.ts')).removeUser(email));

  const key = program.command('key').description('see and revoke everyone’s API keys');

  key
    .command('list')
    .description('list the keys with their owners and last use')
    .option('--json', 'print JSON')
    .action(async ({ json = false }: ListOptions) => (await import('./key.ts')).listKeys(json));

  key
    .command('revoke <id>')
    .description('stop a key’s mints at once')
    .action(async (id: string) => (await import('./key.ts')).revokeKey(id));

  program
    .command('usage')
    .description('show mints and widget views by user and key')
    .option('--days <count>', 'how many days, up to today', '30')
    .option('--json', 'print JSON')
    .action(async (options: ListOptions & { days: string }) =>
      (await import('./usage.ts')).showUsage(options),
    );

  program
    .command('backup <file>')
    .description(
      'copy the SQLite database to a new file, also while serving; secrets are not in it',
    )
    .action(async (file: string) => (await import('./backup.ts')).backup(file));

  program
    .command('restore <file>')
    .description('replace the database with a backup, keeping the old one; stop the server first')
    .action(async (file: string) => (await import('./backup.ts')).restore(file));

  program
    .command('migrate-store')
    .description('copy the SQLite database into the empty PostgreSQL of WEATHERGLASS_DATABASE_URL')
    .action(async () => (await import('./store.ts')).migrateStore());
}
