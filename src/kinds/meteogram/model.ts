import type { Moon } from '../../core/scenery.ts';
import { HOUR_MS, type Period } from '../../core/time.ts';
import type { HourlyStep } from '../../weather/index.ts';

export type Step = HourlyStep;

export interface Meteogram {
  timeZone: string;
  /** At least one, in order. */
  steps: readonly Step[];
  /** The step after the last, whose temperature ends the curve. */
  closing?: Step;
  /** Absent for the caller's own data, which looks the same whenever it is viewed. */
  now?: number;
  nights: readonly Period[];
  /** The same for all nights, since each phase would add to the page's weight. */
  moon?: Moon;
  /** Set when a calibration was asked for: whether the whole band is its work. */
  isCalibrated?: boolean;
}

/** Two sources may be stamped on different minutes of the hour, as in India. */
export function hourOf(time: number): number {
  return Math.round(time / HOUR_MS);
}

export function endOf({ time, hours }: Step): number {
  return time + hours * HOUR_MS;
}

export function periodOf(steps: readonly Step[]): Period {
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last) throw new RangeError('There are no steps.');
  return { start: first.time, end: endOf(last) };
}

/** The temperature between two steps, on a straight line. */
export function temperatureAt(steps: readonly Step[], instant: number): number | null {
  const index = steps.findLastIndex(({ time }) => time <= instant);
  const [step, next] = [steps[index], steps[index + 1]];
  if (!step || step.temperature === null) return null;
  const change = (next?.temperature ?? step.temperature) - step.temperature;
  return step.temperature + (change * (instant - step.time)) / (step.hours * HOUR_MS);
}
