// Standardised Anomaly Model Output Statistics (Dabernig, Mayr, Messner and Zeileis, 2017).
import { max, mean } from 'simple-statistics';
import { known } from '../../core/numbers.ts';
import { chooseHarmonics, hoursOfDay, termsAt } from './harmonics.ts';
import { type LeadCoefficients, type Model, normalOf, standardise } from './model.ts';
import type { Normal, Weights } from './model.ts';
import { CRPS_LOSS, LOG_LOSS } from './normal.ts';
import { groupByLead, type Pair, timesOf } from './pairs.ts';
import { fitNormal } from './regression.ts';

/** Four coefficients need about this many. */
const LEAST_PAIRS_IN_A_GROUP = 30;

interface Climate {
  weights: Weights;
  at(time: number): Normal;
}

/** Each moment counts once, however many leads foretold it. */
function fitClimate(
  pairsByTime: ReadonlyMap<number, Pair[]>,
  terms: (time: number) => number[],
  valueOf: (pair: Pair) => number,
): Climate {
  const samples = [...pairsByTime].map(([time, pairs]) => {
    const waves = terms(time);
    return { value: mean(pairs.map(valueOf)), meanTerms: waves, sdTerms: waves };
  });
  const weights = fitNormal(samples, LOG_LOSS);
  return { weights, at: (time) => normalOf(weights, terms(time)) };
}

function fitLead(pairs: readonly Pair[], observed: Climate, forecast: Climate): LeadCoefficients {
  const anomalies = pairs.map((pair) => {
    const climate = observed.at(pair.time);
    const { anomaly, logSpread } = standardise(pair, forecast.at(pair.time));
    return { value: (pair.observed - climate.mean) / climate.sd, anomaly, logSpread };
  });
  const logSpreads = known(anomalies.map(({ logSpread }) => logSpread));
  const usualLogSpread = logSpreads.length > 0 ? mean(logSpreads) : 0;
  // A spread that is always the same, such as zero, tells nothing, and leaves `d` at 0.
  const spreadVaries = new Set(known(pairs.map(({ spread }) => spread))).size > 1;

  const samples = anomalies.map(({ value, anomaly, logSpread }) => ({
    value,
    meanTerms: [1, anomaly],
    sdTerms: spreadVaries && logSpread !== null ? [1, logSpread - usualLogSpread] : [1, 0],
  }));
  const weights = fitNormal(samples, CRPS_LOSS);
  const [a = 0, b = 1] = weights.mean;
  const [usualLogSd = 0, d = 0] = weights.logSd;
  const hours = mean(pairs.map(({ leadHours }) => leadHours));
  return { hours, a, b, c: usualLogSd - d * usualLogSpread, d, usualLogSpread };
}

/**
 * Fits pairs that are in order of time. A lead with too few is left out, and if all are, there is
 * no model. `onProgress` is told the share that is done.
 */
export function fitModel(
  pairs: readonly Pair[],
  onProgress?: (share: number) => void,
): Model | undefined {
  const groups = groupByLead(pairs, LEAST_PAIRS_IN_A_GROUP).filter(
    (group) => group.length >= LEAST_PAIRS_IN_A_GROUP,
  );
  const longest = groups.at(-1);
  if (!longest) return undefined;

  const times = timesOf(pairs);
  const harmonics = chooseHarmonics(times);
  const termsByTime = new Map(times.map((time) => [time, termsAt(time, harmonics)]));
  const terms = (time: number): number[] => termsByTime.get(time) ?? [];
  const pairsByTime = Map.groupBy(pairs, ({ time }) => time);
  const observed = fitClimate(pairsByTime, terms, (pair) => pair.observed);
  const forecast = fitClimate(pairsByTime, terms, (pair) => pair.mean);

  const [first, ...others] = groups.map((group, index) => {
    onProgress?.((index + 1) / (groups.length + 1));
    return fitLead(group, observed, forecast);
  });
  return (
    first && {
      harmonics,
      observedClimate: observed.weights,
      forecastClimate: forecast.weights,
      leads: [first, ...others],
      longestLeadHours: max(longest.map(({ leadHours }) => leadHours)),
      hoursOfDay: hoursOfDay(times).length,
      usesSpread: pairs.some(({ spread }) => spread !== null && spread > 0),
    }
  );
}
