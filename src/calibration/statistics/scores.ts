// How good forecasts were, raw and calibrated.
import { max, mean, min } from 'simple-statistics';
import { BAND_DEVIATIONS, type Model, type Normal, predict } from './model.ts';
import { crps, cumulative } from './normal.ts';
import type { Pair } from './pairs.ts';

export const RIGHT_COVERAGE = 0.8;
const PIT_BINS = 10;
/** More leads than this are scored by the day. */
const MOST_ROWS = 16;

export interface Score {
  /** In K, as is `error`. */
  crps: number;
  /** The mean absolute error. */
  error: number;
  /** The share of observations within the 10–90% band. */
  coverage: number;
  /** The share of observations in each tenth of the forecast distribution. */
  pit: number[];
}

export interface Comparison {
  fromHours: number;
  toHours: number;
  count: number;
  raw: Score;
  calibrated: Score;
}

export interface Scores {
  byLead: Comparison[];
  overall: Comparison;
  /** Without one, the raw forecast has no band, and its CRPS is its error. */
  hasSpread: boolean;
}

function score(pairs: readonly Pair[], forecastOf: (pair: Pair) => Normal): Score {
  const counts = new Array<number>(PIT_BINS).fill(0);
  const outcomes = pairs.map((pair) => {
    const forecast = forecastOf(pair);
    const error = pair.observed - forecast.mean;
    const z = error === 0 ? 0 : error / forecast.sd;
    const bin = Math.min(PIT_BINS - 1, Math.max(0, Math.floor(cumulative(z) * PIT_BINS)));
    counts[bin] = (counts[bin] ?? 0) + 1;
    return { crps: crps(forecast, pair.observed), error, isHeld: Math.abs(z) <= BAND_DEVIATIONS };
  });
  return {
    crps: mean(outcomes.map((outcome) => outcome.crps)),
    error: mean(outcomes.map(({ error }) => Math.abs(error))),
    coverage: outcomes.filter(({ isHeld }) => isHeld).length / pairs.length,
    pit: counts.map((count) => count / pairs.length),
  };
}

function compare(model: Model, pairs: readonly Pair[]): Comparison {
  const leads = pairs.map(({ leadHours }) => Math.round(leadHours));
  return {
    fromHours: min(leads),
    toHours: max(leads),
    count: pairs.length,
    raw: score(pairs, (pair) => ({ mean: pair.mean, sd: pair.spread ?? 0 })),
    calibrated: score(pairs, (pair) => predict(model, pair)),
  };
}

/** Give it pairs that the model was not fitted to. */
export function scoreModel(model: Model, pairs: readonly Pair[]): Scores {
  const byHour = Map.groupBy(pairs, ({ leadHours }) => Math.round(leadHours));
  const dayOf = ({ leadHours }: Pair): number => Math.max(1, Math.ceil(Math.round(leadHours) / 24));
  const groups = byHour.size > MOST_ROWS ? Map.groupBy(pairs, dayOf) : byHour;
  return {
    byLead: [...groups].sort(([a], [b]) => a - b).map(([, group]) => compare(model, group)),
    overall: compare(model, pairs),
    hasSpread: model.usesSpread,
  };
}
