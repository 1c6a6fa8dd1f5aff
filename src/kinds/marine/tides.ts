// The source has the sea's level by the hour, and no times of high and low water.
import { HOUR_MS, MINUTE_MS } from '../../core/time.ts';
import { round } from '../../core/units.ts';
import { splitAtGaps } from '../../graphics/drawing/curves.ts';

/** In m. A smaller rise or fall is the model's noise, or a sea without tides. */
const LEAST_RANGE = 0.1;
/** Hourly levels promise no finer time. */
const TIME_STEP_MS = 10 * MINUTE_MS;

interface Level {
  time: number;
  level: number;
}

export interface Tide extends Level {
  type: 'high' | 'low';
}

/** The top of the parabola through an hour and its neighbours, or the middle of a longer stand. */
function refine(run: readonly Level[], index: number, type: Tide['type']): Tide[] {
  const [before, at, after] = [run[index - 1], run[index], run[index + 1]];
  if (!before || !at || !after) return [];
  const stand = run.slice(index).findIndex(({ level }) => level !== at.level);
  const slope = (after.level - before.level) / 2;
  const bend = before.level - 2 * at.level + after.level;
  const hours = stand > 1 ? (stand - 1) / 2 : -slope / bend;
  const level = stand > 2 ? at.level : at.level + (slope * hours) / 2;
  const time = at.time + Math.round((hours * HOUR_MS) / TIME_STEP_MS) * TIME_STEP_MS;
  return [{ type, time, level: round(level, 2) }];
}

/** The highest or lowest level so far is a turn once the water has left it by `LEAST_RANGE`. */
function findTurns(run: readonly Level[]): Tide[] {
  const tides: Tide[] = [];
  const levelAt = (index: number): number => run[index]?.level ?? 0;
  let [highest, lowest] = [0, 0];
  let last: Tide['type'] | undefined;
  for (const [index, { level }] of run.entries()) {
    if (level > levelAt(highest)) highest = index;
    if (level < levelAt(lowest)) lowest = index;
    if (last !== 'high' && levelAt(highest) - level >= LEAST_RANGE) {
      tides.push(...refine(run, highest, 'high'));
      [last, lowest] = ['high', index];
    } else if (last !== 'low' && level - levelAt(lowest) >= LEAST_RANGE) {
      tides.push(...refine(run, lowest, 'low'));
      [last, highest] = ['low', index];
    }
  }
  return tides;
}

export function findTides(hours: readonly { time: number; level: number | null }[]): Tide[] {
  const levels = hours.map(({ time, level }) => (level === null ? null : { time, level }));
  return splitAtGaps(levels).flatMap(findTurns);
}
