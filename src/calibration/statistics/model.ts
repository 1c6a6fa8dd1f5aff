// A fitted model, and the forecast that it gives. Temperatures are in °C, times in epoch milliseconds.
import { z } from 'zod';
import { harmonicsSchema, termsAt } from './harmonics.ts';

/** A normal distribution has 80% of its weight within this many standard deviations of its mean. */
export const BAND_DEVIATIONS = 1.2816;
/** In K. A spread of zero has no logarithm, and is more often rounding than certainty. */
const LEAST_SPREAD = 0.05;
const LEAST_SD = 0.01;

export interface Normal {
  mean: number;
  sd: number;
}

export interface Forecast {
  time: number;
  leadHours: number;
  mean: number;
  /** The standard deviation of an ensemble's members. */
  spread: number | null;
}

/** The weights of the terms in a normal's mean, and in the logarithm of its standard deviation. */
const weightsSchema = z.object({ mean: z.array(z.number()), logSd: z.array(z.number()) });

/** In standardised anomalies, the mean is `a + b·m` and the log standard deviation `c + d·log s`. */
const leadSchema = z.object({
  hours: z.number(),
  a: z.number(),
  b: z.number(),
  c: z.number(),
  d: z.number(),
  /** Stands in for `log s` when a forecast has no spread. */
  usualLogSpread: z.number(),
});

export const modelSchema = z.object({
  harmonics: harmonicsSchema,
  observedClimate: weightsSchema,
  forecastClimate: weightsSchema,
  /** In order of `hours`. */
  leads: z.tuple([leadSchema], leadSchema),
  longestLeadHours: z.number(),
  /** How many different hours of the day the data had. */
  hoursOfDay: z.int(),
  usesSpread: z.boolean(),
});

export type Weights = z.infer<typeof weightsSchema>;
export type LeadCoefficients = z.infer<typeof leadSchema>;
export type Model = z.infer<typeof modelSchema>;

function weightedSum(weights: readonly number[], terms: readonly number[]): number {
  let total = 0;
  for (let index = 0; index < terms.length; index += 1) {
    total += (weights[index] ?? 0) * (terms[index] ?? 0);
  }
  return total;
}

export function normalOf(
  weights: Weights,
  meanTerms: readonly number[],
  sdTerms = meanTerms,
): Normal {
  const sd = Math.exp(weightedSum(weights.logSd, sdTerms));
  return { mean: weightedSum(weights.mean, meanTerms), sd: Math.max(LEAST_SD, sd) };
}

/** A forecast as standardised anomalies: `m`, and `log s` if it has a spread. */
export function standardise(
  { mean, spread }: Forecast,
  climate: Normal,
): { anomaly: number; logSpread: number | null } {
  return {
    anomaly: (mean - climate.mean) / climate.sd,
    logSpread: spread === null ? null : Math.log(Math.max(LEAST_SPREAD, spread) / climate.sd),
  };
}

/** On a straight line between two fitted leads. Outside them, the nearest one's. */
function coefficientsAt({ leads }: Model, hours: number): LeadCoefficients {
  const before = leads.findLast((lead) => lead.hours <= hours) ?? leads[0];
  const after = leads.find((lead) => lead.hours >= hours) ?? before;
  if (before === after) return before;
  const share = (hours - before.hours) / (after.hours - before.hours);
  const between = (name: keyof LeadCoefficients): number =>
    before[name] + share * (after[name] - before[name]);
  return {
    hours,
    a: between('a'),
    b: between('b'),
    c: between('c'),
    d: between('d'),
    usualLogSpread: between('usualLogSpread'),
  };
}

export function predict(model: Model, forecast: Forecast): Normal {
  const terms = termsAt(forecast.time, model.harmonics);
  const { anomaly, logSpread } = standardise(forecast, normalOf(model.forecastClimate, terms));
  const { a, b, c, d, usualLogSpread } = coefficientsAt(model, forecast.leadHours);
  const climate = normalOf(model.observedClimate, terms);
  return {
    mean: climate.mean + climate.sd * (a + b * anomaly),
    sd: climate.sd * Math.exp(c + d * (logSpread ?? usualLogSpread)),
  };
}

export function bandOf({ mean, sd }: Normal): { p10: number; p90: number } {
  return { p10: mean - BAND_DEVIATIONS * sd, p90: mean + BAND_DEVIATIONS * sd };
}
