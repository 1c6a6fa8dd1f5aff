import { type Calibration, checkLive } from '../../../calibration/calibration.ts';
import { ensembleMeanModel } from '../../../calibration/ensembles.ts';
import { fetchPastForecasts } from '../../../calibration/fetch-past.ts';
import { openTable } from '../../../calibration/files/open.ts';
import { isWhole, readForecasts, readObservations } from '../../../calibration/files/series.ts';
import { dateOf, type Fit, fitAndScore, type FitInput } from '../../../calibration/fit.ts';
import { saveCalibration } from '../../../calibration/records.ts';
import { judge, percent } from '../../../calibration/verdict.ts';
import { systemClock } from '../../../core/clock.ts';
import { SetupError } from '../../../core/errors.ts';
import type { Log } from '../../../core/log.ts';
import { coercePlace, locatePlace, placeSchema } from '../../../kinds/fields/place.ts';
import { createWeather, type Weather } from '../../../weather/index.ts';
import { createLogger } from '../../logger.ts';
import { loadEnvironment } from '../../settings/environment.ts';
import { readSettings, type Settings } from '../../settings/index.ts';
import { withStore } from '../store.ts';
import { checkName, type FileFlags, toReadOptions } from './flags.ts';
import { reportFormatOf, writeReport } from './report.ts';
import { createProgress, formatColumns, type Progress } from './terminal.ts';

export interface FitFlags extends FileFlags {
  observations: string;
  forecasts?: string;
  place?: string;
  model?: string;
  report?: string;
}

type Origin = Pick<Calibration, 'station' | 'source'>;

function chooseSource({ forecasts, place, model }: FitFlags, settings: Settings): Origin['source'] {
  const named = model?.trim().toLowerCase();
  if (forecasts !== undefined) {
    return named === undefined ? undefined : { api: 'ensemble', model: ensembleMeanModel(named) };
  }
  if (place !== undefined) {
    return { api: 'forecast', model: named ?? settings.weather.openMeteoModel };
  }
  throw new SetupError('Name a file with --forecasts, or a --place whose forecasts to fetch.');
}

async function locateStation(typed: string, weather: Weather): Promise<Origin['station']> {
  const sent = placeSchema.safeParse(coercePlace(typed, '--place', []));
  if (!sent.success) throw new SetupError('--place must be a name, or such as "52.46, 9.68".');
  const { place, found } = await locatePlace(sent.data, { lang: 'en', field: '--place' }, weather);
  if (found) {
    const town = [found.name, found.region, found.country].filter(Boolean).join(', ');
    console.error(`The station is taken to be at ${town} (${found.lat}, ${found.lon}).`);
  }
  return place;
}

async function gather(
  flags: FitFlags,
  { station, source }: Origin,
  weather: Weather,
  progress: Progress,
): Promise<FitInput> {
  const options = toReadOptions(flags, (line) => {
    progress.clear();
    console.error(line);
  });
  progress.show('Reading the observations');
  const table = await openTable(flags.observations);
  const observations = readObservations(table, options);

  if (flags.forecasts === undefined && station) {
    const entries = await fetchPastForecasts(weather, {
      place: station,
      model: source?.model,
      observations: observations.entries,
      now: systemClock.now(),
      onProgress: (share) => progress.show('Fetching past forecasts', share),
    });
    return { observations, forecasts: { entries, hasDatesOnly: false } };
  }
  progress.show('Reading the forecasts');
  const { forecasts: file = flags.observations } = flags;
  const rows = readForecasts(file === flags.observations ? table : await openTable(file), options);
  return { observations, forecasts: { ...rows, entries: rows.entries.filter(isWhole) } };
}

function printScores({ scores, pairs, heldOutFrom, notes }: Fit): void {
  const header = ['Lead', 'Pairs', 'CRPS raw', 'calibrated', 'Coverage raw', 'calibrated'];
  const rows = scores.byLead.map(({ fromHours, toHours, count, raw, calibrated }) => [
    fromHours === toHours ? `${toHours} h` : `${fromHours}–${toHours} h`,
    String(count),
    raw.crps.toFixed(3),
    calibrated.crps.toFixed(3),
    scores.hasSpread ? percent(raw.coverage) : '–',
    percent(calibrated.coverage),
  ]);
  const { headline, evidence } = judge(scores);
  const paragraphs = [
    `Scored on the last fifth, ${dateOf(heldOutFrom)} to ${dateOf(pairs.to)}, which was held out.\n` +
      'CRPS is in K, and less is better. The 10–90% band should cover 80%.',
    formatColumns([header, ...rows], 'padStart'),
    [`${headline}. ${evidence}`, ...notes].join('\n'),
  ];
  console.log(`${paragraphs.join('\n\n')}\n`);
}

function describeSaved(name: string, calibration: Calibration): string {
  const saved = `Saved ${name}, fitted on all ${calibration.pairs.count} pairs.`;
  const live = checkLive(calibration);
  return 'problem' in live
    ? `${saved} It serves "calibration apply" alone: it ${live.problem}.`
    : `${saved} Add "calibration": "${name}" to a meteogram.`;
}

async function fitFiles(flags: FitFlags, settings: Settings, log: Log): Promise<Fit & Origin> {
  const source = chooseSource(flags, settings);
  const weather = createWeather({ settings: settings.weather, clock: systemClock, log });
  const progress = createProgress(process.stderr);
  try {
    const station =
      flags.place === undefined ? undefined : await locateStation(flags.place, weather);
    const input = await gather(flags, { station, source }, weather, progress);
    const onProgress = (share: number): void => progress.show('Fitting', share);
    onProgress(0);
    return { ...fitAndScore({ ...input, onProgress }), station, source };
  } finally {
    progress.clear();
    weather.close();
  }
}

export async function fit(name: string, flags: FitFlags): Promise<void> {
  checkName(name);
  const { report: file } = flags;
  const report = file === undefined ? undefined : { file, format: reportFormatOf(file) };
  const settings = readSettings(loadEnvironment());
  // At this level the log says why a provider gave nothing.
  const log = createLogger('warn', process.stderr);

  const fitted = await fitFiles(flags, settings, log);
  printScores(fitted);
  const { model, pairs, station, source } = fitted;
  const calibration = { model, pairs, station, source };
  await withStore(settings, (store) =>
    saveCalibration(store, name, calibration, systemClock.now()),
  );
  console.log(describeSaved(name, calibration));
  if (report) await writeReport({ ...report, name, fit: fitted }, log);
}
