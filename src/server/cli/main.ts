import { Command } from 'commander';
import { isApiError, SetupError } from '../../core/errors.ts';
import { packageVersion } from '../../core/package.ts';
import { addAccountCommands, type ListOptions } from './accounts.ts';
import { addCalibrationCommands } from './calibration/commands.ts';
import type { RenderOptions } from './render.ts';
import { addWidgetCommands } from './widget-commands.ts';

// Each command loads its own code, which keeps the start short.
const program = new Command('weatherglass')
  .description('Weather graphics for any page, as widgets or short-lived signed embeds.')
  .version(packageVersion(), '-v, --version')
  .showHelpAfterError('See weatherglass --help.');

program
  .command('serve')
  .description('start the server; settings come from the environment and .env')
  .action(async () => (await import('./serve.ts')).serve());

const render = program
  .command('render')
  .description('write one graphic to a file, without a server')
  .option(
    '--out <file>',
    'Where to write. Its ending sets the format. Without it, text and json are printed.',
  )
  .action(async (options: RenderOptions) => (await import('./render.ts')).render(options));
// These flags come from the registry of kinds, which other commands need not load.
if (process.argv.includes(render.name())) (await import('./mint-flags.ts')).addMintFlags(render);

program
  .command('export')
  .argument('<dir>')
  .description('write every pre-rendered file, the manifest and an index page')
  .option('--sceneries', 'also write the scenes in every other landscape and season')
  .action(async (folder: string, options: { sceneries?: boolean }) =>
    (await import('./export.ts')).exportAll(folder, options),
  );

await addWidgetCommands(program);
program
  .command('doctor')
  .description('check the settings, storage, fonts and each provider API in use')
  .option('--json', 'print JSON')
  .action(async ({ json = false }: ListOptions) => (await import('./doctor.ts')).doctor(json));

addAccountCommands(program);
addCalibrationCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof SetupError) && !isApiError(error)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
