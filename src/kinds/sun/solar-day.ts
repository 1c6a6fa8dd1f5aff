import { getPosition, getTimes, type SunTimeName } from 'suncalc';
import { DAY_MS, HOUR_MS, startOfDate } from '../../core/time.ts';
import type { Coordinates } from '../../weather/index.ts';

/** The heights of the sun's centre, in degrees, at which each light begins and ends. */
export const ALTITUDES = {
  golden: 6,
  horizon: -0.833,
  civil: -6,
  nautical: -12,
  astronomical: -18,
};

export type Threshold = keyof typeof ALTITUDES;

const SUNCALC_NAMES: Readonly<Record<Threshold, [SunTimeName, SunTimeName]>> = {
  golden: ['goldenHourEnd', 'goldenHour'],
  horizon: ['sunrise', 'sunset'],
  civil: ['dawn', 'dusk'],
  nautical: ['nauticalDawn', 'nauticalDusk'],
  astronomical: ['nightEnd', 'night'],
};

/** What suncalc adds to the height of a sun at or under the horizon. */
const REFRACTION_AT_HORIZON = 0.484;
const RADIANS = Math.PI / 180;

/** When the sun passes a height. Near the poles it may not. */
export interface Crossing {
  up: number | null;
  down: number | null;
}

export interface SolarDay {
  noon: number;
  /** In degrees, at noon and at midnight. */
  highest: number;
  lowest: number;
  crossings: Readonly<Record<Threshold, Crossing>>;
}

function trueAltitude({ lat, lon }: Coordinates, instant: number): number {
  const { altitude } = getPosition(new Date(instant), lat, lon);
  return altitude < 2 ? altitude - REFRACTION_AT_HORIZON : altitude;
}

/** The day whose noon falls on a date of the place's calendar. Its sunset may come after midnight. */
export function solarDayOf(place: Coordinates, date: string, timeZone: string): SolarDay {
  const clockNoon = startOfDate(date, timeZone) + 12 * HOUR_MS;
  const timesAt = (instant: number): ReturnType<typeof getTimes> =>
    getTimes(new Date(instant), place.lat, place.lon);
  // suncalc picks the day by UTC's date, which near the date line is not the place's.
  const daysOff = Math.round((clockNoon - timesAt(clockNoon).solarNoon.getTime()) / DAY_MS);
  const times = timesAt(clockNoon + daysOff * DAY_MS);

  const crossingOf = (threshold: Threshold): Crossing => {
    const [up = null, down = null] = SUNCALC_NAMES[threshold].map((name) => times[name]?.getTime());
    return { up, down };
  };
  const noon = times.solarNoon.getTime();
  return {
    noon,
    highest: trueAltitude(place, noon),
    lowest: trueAltitude(place, noon + 12 * HOUR_MS),
    crossings: {
      golden: crossingOf('golden'),
      horizon: crossingOf('horizon'),
      civil: crossingOf('civil'),
      nautical: crossingOf('nautical'),
      astronomical: crossingOf('astronomical'),
    },
  };
}

/** Near enough to draw by: it takes the sun to keep its place among the stars all day. */
export function altitudeAt({ noon, highest, lowest }: SolarDay, instant: number): number {
  const [top, bottom] = [Math.sin(highest * RADIANS), Math.sin(lowest * RADIANS)];
  const turn = Math.cos((2 * Math.PI * (instant - noon)) / DAY_MS);
  return Math.asin((top + bottom) / 2 + ((top - bottom) / 2) * turn) / RADIANS;
}

/** The part of the day that the sun spends above a height, if any. */
export function timeAbove(
  day: SolarDay,
  threshold: Threshold,
): { start: number; end: number } | undefined {
  const { up, down } = day.crossings[threshold];
  if (up === null && down === null && day.lowest < ALTITUDES[threshold]) return undefined;
  return { start: up ?? day.noon - 12 * HOUR_MS, end: down ?? day.noon + 12 * HOUR_MS };
}
