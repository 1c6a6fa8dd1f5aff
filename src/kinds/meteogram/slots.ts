// Icons and wind arrows are fewer than hours. Each stands for the slot of time that it is drawn over.
import { traitsOf } from '../../conditions/codes.ts';
import { known } from '../../core/numbers.ts';
import { HOUR_MS, type Period } from '../../core/time.ts';
import type { TimeAxis } from '../../graphics/charts/time-axis.ts';
import { endOf, type Step } from './model.ts';

const SLOT_HOURS = [1, 2, 3, 4, 6, 8, 12, 24, 48, 72, 120];
/** Half days run from six to six and days from midnight, so that each is a day or a night. */
const FIRST_HOUR: Readonly<Record<number, readonly number[]>> = { 12: [6, 18], 24: [0] };

export interface Slot extends Period {
  x: number;
  steps: readonly Step[];
}

function slotStarts(axis: TimeAxis, hours: number): number[] {
  const firstHours = FIRST_HOUR[hours];
  if (firstHours) {
    const starts = axis.hours.filter(
      ({ hour, time }) => firstHours.includes(hour) && time > axis.start,
    );
    return [axis.start, ...starts.map(({ time }) => time)];
  }
  const count = Math.ceil((axis.end - axis.start) / (hours * HOUR_MS));
  return Array.from({ length: count }, (_, index) => axis.start + index * hours * HOUR_MS);
}

/** Slots that are at least `spacing` wide. One at either end is kept while it is `least` wide. */
export function divideIntoSlots(
  steps: readonly Step[],
  axis: TimeAxis,
  spacing: number,
  least: number,
): Slot[] {
  const shortestStep = steps[0]?.hours ?? 1;
  const fits = (hours: number): boolean =>
    hours >= shortestStep && hours * axis.hourWidth >= spacing;
  const starts = slotStarts(axis, SLOT_HOURS.find(fits) ?? Number.MAX_SAFE_INTEGER / HOUR_MS);
  return starts
    .map((start, index) => ({ start, end: starts[index + 1] ?? axis.end }))
    .filter(({ start, end }) => axis.x(end) - axis.x(start) >= least)
    .map(({ start, end }) => ({
      start,
      end,
      x: axis.x((start + end) / 2),
      steps: steps.filter((step) => step.time < end && endOf(step) > start),
    }));
}

/** The worst precipitation or thunder among the steps, or else their middling sky. */
export function typicalCode(steps: readonly Step[]): number | undefined {
  const codes = known(steps.map(({ code }) => code)).sort((a, b) => a - b);
  const worst = codes.findLast((code) => traitsOf(code).precipitation ?? traitsOf(code).lightning);
  return worst ?? codes[Math.floor(codes.length / 2)];
}
