import { known, maxBy } from '../../core/numbers.ts';
import type { NowcastStep } from '../../weather/datasets/nowcast.ts';

export type Step = NowcastStep;

export interface Nowcast {
  /** `null` where there is no radar, on a server that may not ask for the model. */
  source: 'radar' | 'model' | null;
  timeZone: string;
  /** From the one that holds the present. */
  steps: readonly Step[];
}

/** In mm an hour: where precipitation counts, and the usual classes of rain. */
export const RATES = { wet: 0.1, moderate: 2.5, heavy: 7.6 };

/** The first run of wet steps. */
export interface Spell {
  /** `null` when it has begun. */
  start: number | null;
  /** `null` when the data ends first, or has a gap there. */
  end: number | null;
  /** The end of its last wet step. */
  lastsUntil: number;
  peak: number;
  form: Step['form'];
}

export function isWet({ rate }: Step): boolean {
  return rate !== null && rate >= RATES.wet;
}

export function isDry(step: Step): boolean {
  return step.rate !== null && !isWet(step);
}

export function peakOf(steps: readonly Step[]): number {
  return Math.max(0, ...known(steps.map(({ rate }) => rate)));
}

/** The steps from the first for as long as they pass the test. */
export function leadingSteps(steps: readonly Step[], test: (step: Step) => boolean): Step[] {
  const end = steps.findIndex((step) => !test(step));
  return steps.slice(0, end < 0 ? undefined : end);
}

export function findSpell(steps: readonly Step[]): Spell | undefined {
  const from = steps.findIndex(isWet);
  const run = from < 0 ? [] : leadingSteps(steps.slice(from), isWet);
  const [first, last, wettest] = [run[0], run.at(-1), maxBy(run, ({ rate }) => rate)];
  if (!first || !last || !wettest) return undefined;
  const next = steps[from + run.length];
  return {
    start: from === 0 ? null : first.start,
    end: next && isDry(next) ? last.end : null,
    lastsUntil: last.end,
    peak: peakOf(run),
    form: wettest.form,
  };
}
