// The commands that work on calibrations that are already stored.
import { applyModel } from '../../../calibration/apply.ts';
import { checkLive, describeKnown } from '../../../calibration/calibration.ts';
import { openTable } from '../../../calibration/files/open.ts';
import { readForecasts } from '../../../calibration/files/series.ts';
import { dateOf } from '../../../calibration/fit.ts';
import { readCalibrations, removeCalibration } from '../../../calibration/records.ts';
import type { StoredCalibration, StoredCalibrations } from '../../../calibration/records.ts';
import { SetupError } from '../../../core/errors.ts';
import { excerpt } from '../../../core/text.ts';
import { hasDatabase } from '../../accounts/store.ts';
import { loadEnvironment } from '../../settings/environment.ts';
import { readSettings, type Settings } from '../../settings/index.ts';
import { requireDatabase, withStore } from '../store.ts';
import { type FileFlags, toReadOptions } from './flags.ts';
import { formatColumns } from './terminal.ts';

function readStored(settings: Settings): Promise<StoredCalibrations> {
  return hasDatabase(settings) ? withStore(settings, readCalibrations) : Promise.resolve(new Map());
}

async function findStored(settings: Settings, name: string): Promise<StoredCalibration> {
  const all = await readStored(settings);
  const found = all.get(name);
  if (found) return found;
  const unknown = `There is no calibration "${excerpt(name)}".`;
  try {
    requireDatabase(settings);
  } catch (error) {
    throw new SetupError(`${unknown} ${(error as SetupError).message}`);
  }
  throw new SetupError(`${unknown} ${describeKnown([...all.keys()])}`);
}

export async function apply(name: string, file: string, flags: FileFlags): Promise<void> {
  const options = toReadOptions(flags, console.error);
  const stored = await findStored(readSettings(loadEnvironment()), name);
  if ('problem' in stored) throw new SetupError(`The calibration "${name}" ${stored.problem}.`);
  const forecasts = readForecasts(await openTable(file), options);
  // Unlike the stream, the console does not mind a reader such as `head` that leaves early.
  console.log(applyModel(stored.calibration.model, forecasts, options));
}

function describe(stored: StoredCalibration): string[] {
  if ('problem' in stored) return ['', '', '', `nothing: it ${stored.problem}`];
  const { model, pairs } = stored.calibration;
  const live = checkLive(stored.calibration);
  const facts = [
    String(pairs.count),
    `${dateOf(pairs.from)} to ${dateOf(pairs.to)}`,
    `${model.longestLeadHours} h`,
  ];
  if ('problem' in live) return [...facts, 'apply alone'];
  const { station, source } = live.calibration;
  const where = station.name ?? `${station.lat}, ${station.lon}`;
  return [...facts, `meteograms at ${where} (${source.model ?? 'best_match'})`];
}

export async function list(): Promise<void> {
  const all = await readStored(readSettings(loadEnvironment()));
  if (all.size === 0) return console.error(describeKnown([]));
  const header = ['Name', 'Fitted', 'Pairs', 'Period', 'Longest lead', 'Serves'];
  const rows = [...all].map(([name, each]) => [name, dateOf(each.fittedAt), ...describe(each)]);
  console.log(formatColumns([header, ...rows], 'padEnd'));
}

export async function remove(name: string): Promise<void> {
  const settings = readSettings(loadEnvironment());
  await findStored(settings, name);
  await withStore(settings, (store) => removeCalibration(store, name));
  console.log(`Removed ${name}. Graphics that name it now show the raw forecast.`);
}
