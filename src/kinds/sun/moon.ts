import { getMoonIllumination, getMoonPosition, getMoonTimes } from 'suncalc';
import { minBy } from '../../core/numbers.ts';
import { DAY_MS, HOUR_MS } from '../../core/time.ts';
import type { Coordinates } from '../../weather/index.ts';

export const PHASES = [
  'new',
  'waxingCrescent',
  'firstQuarter',
  'waxingGibbous',
  'full',
  'waningGibbous',
  'lastQuarter',
  'waningCrescent',
] as const;
/** New, full and the quarters are instants. Each lends its name to this share of the month on both sides. */
const NAMED_REACH = 0.025;

export interface MoonView {
  /** From 0 to 1. */
  illumination: number;
  phase: (typeof PHASES)[number];
  /** Where the lit side points at `seenAt`, in degrees anticlockwise from straight up. */
  litSide: number;
  /** The moment that was asked for, or if the moon is down then, the next hour at which it is up. */
  seenAt: number;
  /** Within a day. */
  next?: { event: 'rises' | 'sets'; time: number };
}

function nameOf(phase: number): MoonView['phase'] {
  const quarters = phase * 4;
  const isNamed = Math.abs(quarters - Math.round(quarters)) <= NAMED_REACH * 4;
  const index = isNamed ? 2 * Math.round(quarters) : 2 * Math.floor(quarters) + 1;
  return PHASES[index] ?? 'new';
}

function nextEvent({ lat, lon }: Coordinates, after: number): MoonView['next'] {
  const events = [after, after + DAY_MS].flatMap((day) => {
    const { rise, set } = getMoonTimes(new Date(day), lat, lon);
    return [
      { event: 'rises', time: rise?.getTime() ?? 0 },
      { event: 'sets', time: set?.getTime() ?? 0 },
    ] as const;
  });
  return minBy(events, ({ time }) => (time > after && time < after + DAY_MS ? time : null));
}

export function moonSeenFrom(place: Coordinates, instant: number): MoonView {
  const positionAt = (time: number): ReturnType<typeof getMoonPosition> =>
    getMoonPosition(new Date(time), place.lat, place.lon);
  const hours = Array.from({ length: 24 }, (_, hour) => instant + hour * HOUR_MS);
  const seenAt = hours.find((time) => positionAt(time).altitude > 0) ?? instant;
  const { fraction, phase } = getMoonIllumination(new Date(instant));
  const turn = getMoonIllumination(new Date(seenAt)).angle - positionAt(seenAt).parallacticAngle;
  return {
    illumination: fraction,
    phase: nameOf(phase),
    litSide: ((turn % 360) + 360) % 360,
    seenAt,
    next: nextEvent(place, instant),
  };
}
