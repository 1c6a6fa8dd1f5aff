import type { Command } from 'commander';
import type { FitFlags } from './fit.ts';
import type { FileFlags } from './flags.ts';

function addFileFlags(command: Command): Command {
  return command
    .option('--units <units>', 'us for files in °F', 'metric')
    .option('--time-zone <zone>', 'of times without an offset, such as Europe/Berlin')
    .option('--date-order <order>', 'dmy, mdy or ymd, for dates such as 01/02/2026');
}

export function addCalibrationCommands(program: Command): void {
  const calibration = program
    .command('calibration')
    .description('correct forecasts with what a weather station observed');

  const fit = calibration
    .command('fit <name>')
    .description('fit a calibration, say how much it helps, and save it')
    .requiredOption('--observations <file>', 'CSV with time, and obs or temperature')
    .option('--forecasts <file>', 'CSV with time, lead_hours, and mean and sd or members m1, m2, …')
    .option('--place <place>', 'the station; without --forecasts, its past forecasts are fetched')
    .option('--model <model>', 'the Open-Meteo model that the forecasts are from')
    .option('--report <file>', 'also draw the scores, as .png, .svg or .html');
  addFileFlags(fit).action(async (name: string, flags: FitFlags) =>
    (await import('./fit.ts')).fit(name, flags),
  );

  const apply = calibration
    .command('apply <name> <file>')
    .description('print a CSV file of forecasts, calibrated');
  addFileFlags(apply).action(async (name: string, file: string, flags: FileFlags) =>
    (await import('./stored.ts')).apply(name, file, flags),
  );

  calibration
    .command('list')
    .description('list the calibrations')
    .action(async () => (await import('./stored.ts')).list());

  calibration
    .command('remove <name>')
    .description('delete a calibration; graphics that name it show the raw forecast')
    .action(async (name: string) => (await import('./stored.ts')).remove(name));
}
