// The normal distribution, and how well one foretold a value.
import { errorFunction } from 'simple-statistics';
import type { Normal } from './model.ts';

const ROOT_PI = Math.sqrt(Math.PI);

function density(z: number): number {
  return Math.exp((-z * z) / 2) / (Math.SQRT2 * ROOT_PI);
}

export function cumulative(z: number): number {
  return (1 + errorFunction(z / Math.SQRT2)) / 2;
}

/** The continuous ranked probability score. Without a spread it is the absolute error. */
export function crps({ mean, sd }: Normal, value: number): number {
  if (sd === 0) return Math.abs(value - mean);
  const z = (value - mean) / sd;
  return sd * (z * (2 * cumulative(z) - 1) + 2 * density(z) - 1 / ROOT_PI);
}

type Pair = [byMean: number, byLogSd: number];

/** What a regression makes least. */
export interface Loss {
  value(forecast: Normal, value: number): number;
  slopes(forecast: Normal, value: number): Pair;
  /** The second derivatives that are expected if the forecast is right. They are never negative. */
  curvatures(forecast: Normal): Pair;
}

export const CRPS_LOSS: Loss = {
  value: crps,
  slopes({ mean, sd }, value) {
    const z = (value - mean) / sd;
    return [1 - 2 * cumulative(z), sd * (2 * density(z) - 1 / ROOT_PI)];
  },
  curvatures: ({ sd }) => [1 / (sd * ROOT_PI), sd / (2 * ROOT_PI)],
};

/** The negative logarithm of the likelihood. */
export const LOG_LOSS: Loss = {
  value: ({ mean, sd }, value) => Math.log(sd) + ((value - mean) / sd) ** 2 / 2,
  slopes({ mean, sd }, value) {
    const z = (value - mean) / sd;
    return [-z / sd, 1 - z * z];
  },
  curvatures: ({ sd }) => [1 / (sd * sd), 2],
};
