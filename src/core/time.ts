import { LRUCache } from 'lru-cache';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** What the clocks of a time zone show. */
export interface WallTime {
  /** `YYYY-MM-DD`. */
  date: string;
  hour: number;
  minute: number;
}

const OFFSET = /([+-])(\d\d):(\d\d)/;

// Intl takes longer to read one offset than a chart takes to draw an hour, so answers are memoised.
const offsetFormats = new LRUCache<string, Intl.DateTimeFormat>({
  max: 500,
  memoMethod: (timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }),
});
const offsetsByDay = new LRUCache<string, number | 'changes'>({ max: 20_000 });

export function isTimeZone(timeZone: string): boolean {
  try {
    offsetFormats.memo(timeZone);
    return true;
  } catch {
    return false;
  }
}

/** A fixed offset as a time zone, such as `+05:45`. */
export function offsetZone(offsetSeconds: number): string {
  const hoursAndMinutes = new Date(Math.abs(offsetSeconds) * 1000).toISOString().slice(11, 16);
  return `${offsetSeconds < 0 ? '-' : '+'}${hoursAndMinutes}`;
}

function readOffset(instant: number, timeZone: string): number {
  const [, sign, hours, minutes] = OFFSET.exec(offsetFormats.memo(timeZone).format(instant)) ?? [];
  if (!sign) return 0;
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS);
}

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export function zoneOffset(instant: number, timeZone: string): number {
  const day = Math.floor(instant / DAY_MS);
  const key = `${day}${timeZone}`;
  let offset = offsetsByDay.get(key);
  if (offset === undefined) {
    const atStart = readOffset(day * DAY_MS, timeZone);
    offset = atStart === readOffset((day + 1) * DAY_MS, timeZone) ? atStart : 'changes';
    offsetsByDay.set(key, offset);
  }
  return offset === 'changes' ? readOffset(instant, timeZone) : offset;
}

/** Reads an instant on the clocks of a time zone, whatever the server's own. */
export function wallTime(instant: number, timeZone: string): WallTime {
  const shifted = new Date(instant + zoneOffset(instant, timeZone));
  const date = shifted.toISOString().slice(0, 10);
  return { date, hour: shifted.getUTCHours(), minute: shifted.getUTCMinutes() };
}

/** Such as `2026-12-21T15:00:00+01:00`. */
export function isoInZone(instant: number, timeZone: string): string {
  const offset = zoneOffset(instant, timeZone);
  return new Date(instant + offset).toISOString().slice(0, 19) + offsetZone(offset / 1000);
}

/** The first instant of a `YYYY-MM-DD` date in a time zone. */
export function startOfDate(date: string, timeZone: string): number {
  const midnight = Date.parse(`${date}T00:00:00Z`);
  // Around a clock change the two offsets differ, and one of them may land on the day before.
  const candidates = [-DAY_MS, DAY_MS].map((by) => midnight - zoneOffset(midnight + by, timeZone));
  const onTheDate = candidates.filter((instant) => wallTime(instant, timeZone).date >= date);
  return Math.min(...onTheDate);
}

/** The `YYYY-MM-DD` date so many days later. */
export function addDays(date: string, days: number): string {
  return new Date(Date.parse(`${date}T00:00:00Z`) + days * DAY_MS).toISOString().slice(0, 10);
}

/** From `start` up to but not including `end`, in epoch milliseconds. */
export interface Period {
  start: number;
  end: number;
}

export function isWithin(instant: number, { start, end }: Period): boolean {
  return instant >= start && instant < end;
}

/** Counts the days from 1970 on a time zone's calendar. */
export function dayNumber(instant: number, timeZone: string): number {
  return Math.floor((instant + zoneOffset(instant, timeZone)) / DAY_MS);
}
