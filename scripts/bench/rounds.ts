// A machine's speed drifts, so contenders take turns, and a ratio is the median of the rounds' ratios.
import { eachOnce, getRequest, type Load, runLoad } from './load.ts';
import { median } from './results.ts';

export const USUAL_ROUNDS = 15;
const ROUND_SECONDS = 1.5;
const WARM_UP_SECONDS = 5;

export interface CaseOptions {
  rounds: number;
}

/** Prepares one round. */
export type Contender = () => Omit<Load, 'seconds'>;

export interface Rounds<Name> {
  /** Replies a second. */
  rate(name: Name): number;
  ratio(ours: Name, theirs: Name): number;
}

export function repeating(port: number, request: string): Contender {
  return () => ({ port, next: () => request });
}

/** The targets are made ahead of a round, so that signing takes nothing from the load. */
export function neverRepeating(port: number, length: number, nextTarget: () => string): Contender {
  return () => ({ port, next: eachOnce(Array.from({ length }, () => getRequest(nextTarget()))) });
}

export async function runRounds<Name extends string>(
  contenders: Partial<Record<Name, Contender>>,
  { rounds }: CaseOptions,
): Promise<Rounds<Name>> {
  const field = Object.entries(contenders) as [Name, Contender][];
  for (const [, prepare] of field) await runLoad({ ...prepare(), seconds: WARM_UP_SECONDS });

  const measured: Map<Name, number>[] = [];
  for (let round = 0; round < rounds; round += 1) {
    const rates = new Map<Name, number>();
    for (const [name, prepare] of round % 2 ? field.toReversed() : field) {
      rates.set(name, (await runLoad({ ...prepare(), seconds: ROUND_SECONDS })).rate);
    }
    measured.push(rates);
  }

  return {
    rate: (name) => median(measured.map((rates) => rates.get(name) ?? NaN)),
    ratio: (ours, theirs) =>
      median(measured.map((rates) => (rates.get(ours) ?? NaN) / (rates.get(theirs) ?? NaN))),
  };
}
