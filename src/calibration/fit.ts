// From observations and forecasts to a tested model, or to the reason why there can be none.
import { median } from 'simple-statistics';
import { SetupError } from '../core/errors.ts';
import { DAY_MS, wallTime } from '../core/time.ts';
import { toMetric } from '../core/units.ts';
import type { Calibration } from './calibration.ts';
import type { Series } from './files/series.ts';
import { FULL_YEAR_HARMONICS, LEAST_HOURS_OF_DAY } from './statistics/harmonics.ts';
import { type Forecast, type Model, modelSchema } from './statistics/model.ts';
import { holdOutLastFifth, type Observation, type Pair } from './statistics/pairs.ts';
import { PAIRING_MINUTES, pairUp } from './statistics/pairs.ts';
import { fitModel } from './statistics/samos.ts';
import { scoreModel, type Scores } from './statistics/scores.ts';

/** At one lead: enough to fit on four fifths. */
const LEAST_PAIRS = 40;
const LEAST_DAYS = 7;
/** In K. No station differs so much from its forecast. */
const SUSPECT_ERROR = 8;

export interface FitInput {
  observations: Series<Observation>;
  forecasts: Series<Forecast>;
  onProgress?: (share: number) => void;
}

export interface Fit extends Pick<Calibration, 'model' | 'pairs'> {
  /** Of a model that did not see the pairs from `heldOutFrom` on. */
  scores: Scores;
  heldOutFrom: number;
  /** What the data did not allow. */
  notes: string[];
}

export function dateOf(time: number): string {
  return wallTime(time, 'UTC').date;
}

function describeSpan(entries: readonly { time: number }[]): string {
  const times = entries.map(({ time }) => time).sort((a, b) => a - b);
  const [first, last] = [times[0], times.at(-1)];
  if (first === undefined || last === undefined) return 'are all gaps';
  return `run from ${dateOf(first)} to ${dateOf(last)}`;
}

function tooFewPairs({ observations, forecasts }: FitInput, count: number): SetupError {
  return new SetupError(
    `Too few pairs: ${count} forecasts have an observation within ${PAIRING_MINUTES} minutes. ` +
      `A fit needs ${LEAST_PAIRS} at one lead, over ${LEAST_DAYS} days or more. ` +
      `The observations ${describeSpan(observations.entries)}, and the forecasts ${describeSpan(forecasts.entries)}.`,
  );
}

/** A date counts as its midnight, which would pair a noon forecast with the night's reading. */
function checkTimesOfDay({ observations, forecasts }: FitInput): void {
  if (observations.hasDatesOnly === forecasts.hasDatesOnly) return;
  const timed: readonly { time: number }[] = (forecasts.hasDatesOnly ? observations : forecasts)
    .entries;
  if (timed.every(({ time }) => time % DAY_MS === 0)) return;
  const which = forecasts.hasDatesOnly ? 'forecasts' : 'observations';
  throw new SetupError(
    `The ${which} have dates without a time of day, so they cannot be paired. Add the time that they are for.`,
  );
}

/** Catches °F that could pass for °C, as in winter. */
function checkUnits(pairs: readonly Pair[]): void {
  const asCelsius = (degrees: number): number => toMetric('temperature', degrees, 'us');
  const typicalError = (error: (pair: Pair) => number): number =>
    median(pairs.map((pair) => Math.abs(error(pair))));
  const asGiven = typicalError(({ observed, mean }) => observed - mean);
  if (asGiven < SUSPECT_ERROR) return;

  const suspects = [
    ['observations', 'forecasts', typicalError((pair) => asCelsius(pair.observed) - pair.mean)],
    ['forecasts', 'observations', typicalError((pair) => pair.observed - asCelsius(pair.mean))],
  ] as const;
  for (const [these, those, converted] of suspects) {
    if (converted > asGiven / 3) continue;
    throw new SetupError(
      `The ${these} look like °F beside ${those} in °C. --units applies to both files: where they differ, put (°F) and (°C) in the columns' titles.`,
    );
  }
}

function checkVariety(pairs: readonly Pair[]): void {
  const sides = [
    ['observations', 'observed'],
    ['forecasts', 'mean'],
  ] as const;
  for (const [name, field] of sides) {
    if (pairs.some((pair) => pair[field] !== pairs[0]?.[field])) continue;
    throw new SetupError(`The ${name} never change, so there is nothing to fit.`);
  }
}

/** Files that were joined may overlap, and a row should not count twice. */
function dropRepeats(forecasts: readonly Forecast[]): Forecast[] {
  return [...new Map(forecasts.map((row) => [`${row.time},${row.leadHours}`, row])).values()];
}

function listNotes(model: Model, pairs: readonly Pair[]): string[] {
  const { harmonics, longestLeadHours } = model;
  const tooLong = pairs.filter(({ leadHours }) => leadHours > longestLeadHours).length;
  return [
    harmonics.year < FULL_YEAR_HARMONICS &&
      `The pairs cover under a year, so fewer harmonics of the year were fitted: ${harmonics.year} of ${FULL_YEAR_HARMONICS}. Fit again as the seasons turn.`,
    model.hoursOfDay >= LEAST_HOURS_OF_DAY &&
      harmonics.day === 0 &&
      'The pairs leave out over half of the day, so no daily cycle was fitted.',
    tooLong > 0 && `Leads over ${longestLeadHours} h have too few pairs, and were not fitted.`,
    !model.usesSpread &&
      "The forecasts have no spread, so the band's width comes from past errors.",
  ].filter((note) => note !== false);
}

/** Scores a model on the last fifth of the pairs, then fits on all. Throws a SetupError. */
export function fitAndScore(input: FitInput): Fit {
  const { observations, forecasts, onProgress } = input;
  checkTimesOfDay(input);
  const pairs = pairUp(dropRepeats(forecasts.entries), observations.entries);
  const [from = 0, to = 0] = [pairs[0]?.time, pairs.at(-1)?.time];
  const days = Math.floor((to - from) / DAY_MS) + 1;
  if (pairs.length < LEAST_PAIRS || days < LEAST_DAYS) throw tooFewPairs(input, pairs.length);
  checkUnits(pairs);
  checkVariety(pairs);

  const { training, heldOut } = holdOutLastFifth(pairs);
  const trial = fitModel(training, (share) => onProgress?.(share / 2));
  const model = trial && fitModel(pairs, (share) => onProgress?.((1 + share) / 2));
  if (!model) throw tooFewPairs(input, pairs.length);
  // A weight that is not finite could not be read back, and would replace a good fit.
  if (!modelSchema.safeParse(model).success) {
    throw new SetupError('The fit found no finite solution. Look for extreme values in the files.');
  }
  return {
    model,
    pairs: { count: pairs.length, from, to },
    scores: scoreModel(trial, heldOut),
    heldOutFrom: heldOut[0]?.time ?? to,
    notes: listNotes(model, pairs),
  };
}
