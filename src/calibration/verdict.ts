// Says in plain words whether calibration helped on the pairs that were held out.
import { RIGHT_COVERAGE, type Scores } from './statistics/scores.ts';

/** A smaller change of a score is as likely to be chance. */
const LEAST_GAIN = 0.02;
const LEAST_COVERAGE_GAIN = 0.05;
const TOLERATED_COVERAGE_MISS = 0.1;

export interface Verdict {
  headline: string;
  evidence: string;
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

function gainOf(raw: number, calibrated: number): number {
  return raw === 0 ? -1 : 1 - calibrated / raw;
}

function describeGain(score: string, gain: number): string {
  if (Math.abs(gain) < 0.005) return `${score} is unchanged`;
  return `${score} ${gain > 0 ? 'falls' : 'rises'} by ${percent(Math.abs(gain))}`;
}

function missOf(coverage: number): number {
  return Math.abs(coverage - RIGHT_COVERAGE);
}

/** Without a spread, CRPS would flatter any band, so the line is judged by its error. */
export function judge({ overall: { raw, calibrated }, hasSpread }: Scores): Verdict {
  const gain = hasSpread ? gainOf(raw.crps, calibrated.crps) : gainOf(raw.error, calibrated.error);
  const miss = missOf(calibrated.coverage);
  const isBandRight = miss <= TOLERATED_COVERAGE_MISS;
  const isBandBetter = hasSpread ? missOf(raw.coverage) - miss >= LEAST_COVERAGE_GAIN : isBandRight;
  const held = `the 80% band held ${percent(calibrated.coverage)} of observations`;
  const evidence = hasSpread
    ? `${describeGain('CRPS', gain)}, and ${held}, against ${percent(raw.coverage)} raw.`
    : `${describeGain('The mean error', gain)}, and ${held}.`;

  if (gain >= LEAST_GAIN) {
    const caveat = isBandRight ? '' : ', but its band missed 80%';
    return { headline: `Calibration helps${caveat}`, evidence };
  }
  if (gain > -LEAST_GAIN && isBandBetter) {
    return { headline: 'Calibration mends the band, but does not help the line', evidence };
  }
  return { headline: 'Calibration does not help', evidence };
}
