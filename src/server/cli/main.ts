import { Command, Option } from 'commander';
import { isApiError, SetupError } from '../../core/errors.ts';
import { packageVersion } from '../../core/package.ts';
import { addAccountCommands } from './accounts.ts';
import type { RenderOptions } from './render.ts';

// Each command loads its own code, which keeps the start short.
const program = new Command('weatherglass')
  .description('Weather graphics for any page, as short-lived signed embeds.')
  .version(packageVersion(), '-v, --version')
  .showHelpAfterError('See weatherglass --help.');

program
  .command('serve')
  .description('start the server; settings come from the environment and .env')
  .action(async () => (await import('./serve.ts')).serve());

program
  .command('render')
  .description('write one graphic to a file, without a server')
  .requiredOption('--out <file>', 'where to write; .html, .svg or .png sets the format')
  .option('--kind <kind>', 'card (the default), visual, icon or forecast')
  .option('--code <code>', 'WMO code, 0–99')
  .option('--condition <source:value>', 'in place of --code, such as metno:lightrain')
  .option('--place <place>', 'in place of --code: a name, or "50.09,14.42"')
  .option('--night [boolean]', 'draw the night')
  .option('--theme <theme>', 'alibrio, shore_lithograph or sea_lithograph')
  .option('--city <text>', 'label')
  .option('--temperature <value>', 'label, or a number in --units')
  .option('--description <text>', 'label; the code’s name when absent')
  .option('--format <format>', 'html, svg or png')
  .option('--width <pixels>', '16–2048')
  .option('--height <pixels>', '16–2048')
  .option('--motion [boolean]', 'false gives the still')
  .option('--lang <tag>', 'BCP 47 tag')
  .option('--units <units>', 'metric, us, imperial, uk or si')
  .option('--days <count>', '1–16, for a forecast of --place')
  .option('--daily <json>', 'for a forecast from your own data')
  // A field of the mint that means nothing for a file.
  .addOption(new Option('--ttl_seconds <seconds>').hideHelp())
  .action(async (options: RenderOptions) => (await import('./render.ts')).render(options));

program
  .command('export')
  .argument('<dir>')
  .description('write every pre-rendered file, the manifest and an index page')
  .action(async (folder: string) => (await import('./export.ts')).exportAll(folder));

addAccountCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof SetupError) && !isApiError(error)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
