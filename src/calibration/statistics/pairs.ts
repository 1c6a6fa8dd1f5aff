// Forecasts beside what was then observed.
import { MINUTE_MS } from '../../core/time.ts';
import type { Forecast } from './model.ts';

export const PAIRING_MINUTES = 30;
/** Leads that have too few pairs each are fitted together, if they are this close. */
const POOLING_HOURS = 12;

export interface Observation {
  time: number;
  value: number;
}

export interface Pair extends Forecast {
  observed: number;
}

/** Gives each forecast the nearest observation, and drops it if none is near. In order of time. */
export function pairUp(
  forecasts: readonly Forecast[],
  observations: readonly Observation[],
): Pair[] {
  const readings = observations.toSorted((a, b) => a.time - b.time);
  const pairs: Pair[] = [];
  let index = 0;
  for (const { time, leadHours, mean, spread } of forecasts.toSorted((a, b) => a.time - b.time)) {
    const distance = (at: number): number => Math.abs((readings[at]?.time ?? Infinity) - time);
    while (index + 1 < readings.length && distance(index + 1) <= distance(index)) index += 1;
    const observed = readings[index]?.value;
    if (observed === undefined || distance(index) > PAIRING_MINUTES * MINUTE_MS) continue;
    pairs.push({ time, leadHours, mean, spread, observed });
  }
  return pairs;
}

interface LeadGroup {
  hour: number;
  pairs: Pair[];
}

function joinNeighbours(
  groups: readonly LeadGroup[],
  shouldJoin: (earlier: Pair[], later: Pair[]) => boolean,
): LeadGroup[] {
  const joined: LeadGroup[] = [];
  for (const { hour, pairs } of groups) {
    const last = joined.at(-1);
    if (last && hour - last.hour <= POOLING_HOURS && shouldJoin(last.pairs, pairs)) {
      last.pairs = last.pairs.concat(pairs);
    } else {
      joined.push({ hour, pairs });
    }
  }
  return joined;
}

/** In order of lead. A group is short of `least` pairs only if no lead near it could fill it. */
export function groupByLead(pairs: readonly Pair[], least: number): Pair[][] {
  const byHour = [...Map.groupBy(pairs, ({ leadHours }) => Math.round(leadHours))]
    .map(([hour, ofHour]) => ({ hour, pairs: ofHour }))
    .sort((a, b) => a.hour - b.hour);
  const filled = joinNeighbours(byHour, (earlier) => earlier.length < least);
  return joinNeighbours(filled, (_, later) => later.length < least).map((group) => group.pairs);
}

/** Each time once, in the pairs' order. */
export function timesOf(pairs: readonly Pair[]): number[] {
  return [...new Set(pairs.map(({ time }) => time))];
}

/** Splits pairs that are in order of time. No moment is on both sides. */
export function holdOutLastFifth(pairs: readonly Pair[]): { training: Pair[]; heldOut: Pair[] } {
  const times = timesOf(pairs);
  const cut = times[Math.floor(times.length * 0.8)] ?? Infinity;
  return {
    training: pairs.filter(({ time }) => time < cut),
    heldOut: pairs.filter(({ time }) => time >= cut),
  };
}
