// Fits a normal whose mean and log standard deviation are each a weighted sum of terms.
import { Matrix, solve } from 'ml-matrix';
import { mean, standardDeviation } from 'simple-statistics';
import { normalOf, type Weights } from './model.ts';
import type { Loss } from './normal.ts';

const MOST_STEPS = 100;
const MOST_HALVINGS = 20;
/** A step that gains less than this, for each sample, is the last. */
const LEAST_GAIN = 1e-7;
/** Keeps a step finite when two terms say the same, as with readings at noon and midnight only. */
const DAMPING = 1e-6;

/** The first term of each kind is 1. */
export interface Sample {
  value: number;
  meanTerms: readonly number[];
  sdTerms: readonly number[];
}

/** The normal equations of one Newton step. */
class Equations {
  readonly #size: number;
  readonly #slopes: Float64Array;
  readonly #curvatures: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#slopes = new Float64Array(size);
    this.#curvatures = new Float64Array(size * size);
  }

  add(terms: readonly number[], slope: number, curvature: number): void {
    const [size, slopes, curvatures] = [this.#size, this.#slopes, this.#curvatures];
    for (let row = 0; row < size; row += 1) {
      const term = terms[row] ?? 0;
      slopes[row] = (slopes[row] ?? 0) + slope * term;
      for (let column = 0; column < size; column += 1) {
        const cell = row * size + column;
        curvatures[cell] = (curvatures[cell] ?? 0) + curvature * term * (terms[column] ?? 0);
      }
    }
  }

  downhill(): number[] {
    const curvatures = Matrix.from1DArray(this.#size, this.#size, [...this.#curvatures]);
    const damped = curvatures.add(Matrix.eye(this.#size).mul(DAMPING * curvatures.get(0, 0)));
    return solve(damped, Matrix.columnVector([...this.#slopes]))
      .mul(-1)
      .to1DArray();
  }
}

function findStep(samples: readonly Sample[], weights: Weights, loss: Loss): Weights {
  const forMean = new Equations(weights.mean.length);
  const forSd = new Equations(weights.logSd.length);
  for (const { value, meanTerms, sdTerms } of samples) {
    const normal = normalOf(weights, meanTerms, sdTerms);
    const [meanSlope, sdSlope] = loss.slopes(normal, value);
    const [meanCurvature, sdCurvature] = loss.curvatures(normal);
    forMean.add(meanTerms, meanSlope, meanCurvature);
    forSd.add(sdTerms, sdSlope, sdCurvature);
  }
  return { mean: forMean.downhill(), logSd: forSd.downhill() };
}

function move(from: Weights, step: Weights, share: number): Weights {
  const moved = (part: keyof Weights): number[] =>
    from[part].map((weight, index) => weight + share * (step[part][index] ?? 0));
  return { mean: moved('mean'), logSd: moved('logSd') };
}

function meanLoss(samples: readonly Sample[], weights: Weights, loss: Loss): number {
  return mean(
    samples.map(({ value, meanTerms, sdTerms }) =>
      loss.value(normalOf(weights, meanTerms, sdTerms), value),
    ),
  );
}

/** Least squares for the mean, and the standard deviation of what that leaves. */
function firstGuess(samples: readonly Sample[]): Weights {
  const { meanTerms = [], sdTerms = [] } = samples[0] ?? {};
  const squares = new Equations(meanTerms.length);
  for (const sample of samples) squares.add(sample.meanTerms, -sample.value, 1);
  const weights = { mean: squares.downhill(), logSd: [] };
  const errors = samples.map((sample) => sample.value - normalOf(weights, sample.meanTerms).mean);
  const logSd = Math.log(standardDeviation(errors) + Number.EPSILON);
  return { ...weights, logSd: sdTerms.map((_, index) => (index === 0 ? logSd : 0)) };
}

/** Fisher scoring. A step is halved until it goes downhill. */
export function fitNormal(samples: readonly Sample[], loss: Loss): Weights {
  let weights = firstGuess(samples);
  let least = meanLoss(samples, weights, loss);
  for (let count = 0; count < MOST_STEPS; count += 1) {
    const [from, before] = [weights, least];
    const step = findStep(samples, from, loss);
    for (let halvings = 0; halvings < MOST_HALVINGS && weights === from; halvings += 1) {
      const trial = move(from, step, 2 ** -halvings);
      const trialLoss = meanLoss(samples, trial, loss);
      if (trialLoss < least) [weights, least] = [trial, trialLoss];
    }
    if (before - least < LEAST_GAIN) break;
  }
  return weights;
}
