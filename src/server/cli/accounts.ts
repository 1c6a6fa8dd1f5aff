import type { Command } from 'commander';

export function addAccountCommands(program: Command): void {
  program.command('user').description('manage accounts');
}
