import { minBy } from '../../core/numbers.ts';
import { addDays, HOUR_MS, MINUTE_MS, startOfDate, wallTime } from '../../core/time.ts';
import type { Coordinates } from '../../weather/index.ts';
import { placeOf } from '../fields/place.ts';
import type { Dependencies, Loaded, Spec } from '../kind.ts';
import { MISSING_PART_RETRY_MS, unlessUnavailable } from '../optional.ts';
import { moonSeenFrom, type MoonView } from './moon.ts';
import { cloudLayers, judgeSky, type Outlook } from './outlook.ts';
import { type SolarDay, solarDayOf } from './solar-day.ts';

/** The sun is drawn where it stood at the last multiple of this, so that a graphic can be cached. */
const NOW_STEP_MS = 5 * MINUTE_MS;
/** The cloud layers reach no further. */
const OUTLOOK_REACH_MS = 47 * HOUR_MS;

export interface SunSpec {
  date?: string;
  outlook?: boolean;
}

export interface SunEvent {
  event: 'sunrise' | 'sunset';
  time: number;
}

export interface Sun extends SolarDay {
  timeZone: string;
  date: string;
  /** Absent when another day than today is shown. */
  now?: number;
  /** The one that the outlook is for: today the next, and on another day its sunset. */
  next?: SunEvent;
  moon: MoonView;
  outlook?: Outlook;
}

function eventsOf({ crossings: { horizon } }: SolarDay): SunEvent[] {
  const events = [
    { event: 'sunrise', time: horizon.up },
    { event: 'sunset', time: horizon.down },
  ] as const;
  return events.flatMap(({ event, time }) => (time === null ? [] : [{ event, time }]));
}

/** The sun and the moon on `date`, or else today. */
export function sunAt(place: Coordinates, timeZone: string, present: number, date?: string): Sun {
  const today = wallTime(present, timeZone).date;
  const day = solarDayOf(place, date ?? today, timeZone);
  if (date !== undefined && date !== today) {
    const moon = moonSeenFrom(place, startOfDate(date, timeZone) + 12 * HOUR_MS);
    return { ...day, timeZone, date, next: eventsOf(day).at(-1), moon };
  }
  const around = [-1, 1].map((by) => solarDayOf(place, addDays(today, by), timeZone));
  const next = minBy([day, ...around].flatMap(eventsOf), ({ time }) =>
    time > present ? time : null,
  );
  const now = present - (present % NOW_STEP_MS);
  return { ...day, timeZone, date: today, now, next, moon: moonSeenFrom(place, now) };
}

function nextChange({ now, next, date, timeZone }: Sun, present: number): number {
  if (now !== undefined) return Math.min(now + NOW_STEP_MS, next?.time ?? Infinity);
  const start = startOfDate(date, timeZone);
  return start > present ? start : Infinity;
}

export async function load(
  spec: Spec<SunSpec>,
  { weather, clock }: Dependencies,
): Promise<Loaded<Sun>> {
  const place = placeOf(spec);
  const timeZone = await weather.timeZoneAt(place);
  const present = clock.now();
  const sun = sunAt(place, timeZone, present, spec.date);
  const changesAt = nextChange(sun, present);
  const time = sun.next?.time ?? -Infinity;
  if (!spec.outlook || time < present) return { model: sun, changesAt };
  if (time > present + OUTLOOK_REACH_MS) {
    return { model: sun, changesAt: Math.min(changesAt, time - OUTLOOK_REACH_MS) };
  }

  const clouds = await unlessUnavailable(weather.load(cloudLayers, place));
  const outlook = clouds && judgeSky(clouds.data, time);
  if (!clouds || !outlook)
    return { model: sun, changesAt: Math.min(changesAt, present + MISSING_PART_RETRY_MS) };
  return { model: { ...sun, outlook }, sources: [clouds], timeZone, changesAt };
}
