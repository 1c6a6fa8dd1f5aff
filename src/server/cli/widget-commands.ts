import type { Command } from 'commander';
import type { ListOptions } from './accounts.ts';
import type { MintFlags } from './mint-flags.ts';

export async function addWidgetCommands(program: Command): Promise<void> {
  const widget = program.command('widget').description('manage widgets: graphics whose URL lasts');

  const add = widget
    .command('add')
    .description('save a widget, and print its URL')
    .option('--name <text>', 'Its title in lists, and in previews of its link.')
    .option('--allow <a,b>', 'What its query may change. When absent, width, height and scheme.')
    .option('--allowed_origins <a,b>', 'The only origins that may frame it.')
    .action(async (options: MintFlags) => (await import('./widget.ts')).addWidget(options));
  // These flags come from the registry of kinds, which other commands need not load.
  if (process.argv.includes(widget.name())) (await import('./mint-flags.ts')).addMintFlags(add);

  widget
    .command('list')
    .description('list everyone’s widgets, with their views in 30 days and their owners')
    .option('--json', 'print JSON')
    .action(async ({ json = false }: ListOptions) =>
      (await import('./widget.ts')).listWidgets(json),
    );

  widget
    .command('remove <id>')
    .description('delete anyone’s widget; its URL also names it')
    .action(async (id: string) => (await import('./widget.ts')).removeWidget(id));
}
