// Runs of stretches that have the same sort of weather. The summary names them, and the drawing too.
import { known, sum } from '../../core/numbers.ts';
import { HOUR_MS } from '../../core/time.ts';
import type { Step } from '../meteogram/model.ts';
import { isWet } from '../meteogram/spells.ts';
import type { Conditions, Stretch } from './model.ts';

/** In km/h. Below force 2 a rider does not feel it, and from force 4 it decides the day. */
export const WIND = { felt: 6, strong: 20 };
/** Within 60° of the line of travel, a wind is from ahead or from behind. */
const ALONG_SHARE = 0.5;

export type WindSide = 'head' | 'tail' | 'cross' | 'calm';

export interface Run<Sort> {
  sort: Sort;
  fromKm: number;
  toKm: number;
  stretches: Stretch[];
}

export interface WindRun extends Run<WindSide> {
  /** The strongest, in km/h: of a head or tail wind, its part along the way. */
  speed: number;
}

/** Stretches of no sort belong to no run. */
export function findRuns<Sort>(
  stretches: readonly Stretch[],
  sortOf: (stretch: Stretch) => Sort | undefined,
): Run<Sort>[] {
  const runs: Run<Sort>[] = [];
  for (const [index, stretch] of stretches.entries()) {
    const sort = sortOf(stretch);
    if (sort === undefined) continue;
    const run = runs.at(-1);
    if (run?.sort === sort && run.stretches.at(-1) === stretches[index - 1]) {
      run.toKm = stretch.toKm;
      run.stretches.push(stretch);
    } else runs.push({ sort, fromKm: stretch.fromKm, toKm: stretch.toKm, stretches: [stretch] });
  }
  return runs;
}

function windSideOf({ windSpeed, headwind }: Conditions): WindSide | undefined {
  if (windSpeed === null || headwind === null) return undefined;
  if (windSpeed < WIND.felt) return 'calm';
  if (Math.abs(headwind) < windSpeed * ALONG_SHARE) return 'cross';
  return headwind > 0 ? 'head' : 'tail';
}

/** A strong headwind is a run of its own. */
export function findWindRuns(stretches: readonly Stretch[]): WindRun[] {
  const isStrong = ({ headwind }: Stretch): boolean => (headwind ?? 0) >= WIND.strong;
  const runs = findRuns(stretches, windSideOf).flatMap(({ sort, stretches: own }) =>
    findRuns(own, (stretch) => sort === 'head' && isStrong(stretch)).map((run) => ({
      ...run,
      sort,
    })),
  );
  return runs.map((run) => {
    const isAlong = run.sort === 'head' || run.sort === 'tail';
    const speeds = run.stretches.map((each) => (isAlong ? each.headwind : each.windSpeed));
    return { ...run, speed: Math.max(...known(speeds).map(Math.abs)) };
  });
}

/** The conditions as an hour of a forecast, to be judged as a meteogram's are. */
export function toStep(conditions: Conditions): Step {
  return { ...conditions, time: 0, hours: 1, p10: null, p90: null };
}

export function findWetRuns(stretches: readonly Stretch[]): Run<true>[] {
  return findRuns(stretches, (stretch) => isWet(toStep(stretch)) || undefined);
}

/** The mm that fall on a traveller. */
export function totalOf(stretches: readonly Stretch[]): number {
  return sum(
    stretches.map(
      ({ precipitation, start, end }) => ((precipitation ?? 0) * (end - start)) / HOUR_MS,
    ),
  );
}
