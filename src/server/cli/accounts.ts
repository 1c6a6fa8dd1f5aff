import type { Command } from 'commander';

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
    .action(async () => (await import('./user.ts')).listUsers());

  user
    .command('remove <email>')
    .description(
      'delete an account with all it owns, or an invitation; an id also names an account',
    )
    .action(async (email: string) => (await import('./user.ts')).removeUser(email));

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
