// Times as parts of a sentence. Each language has its own prepositions and forms of the weekdays.
import { dayNumber, HOUR_MS, type Period, wallTime } from '../core/time.ts';
import type { PhraseValues } from './index.ts';
import type { Locale } from './locale.ts';

/** 1 January 1970 was a Thursday. */
const WEEKDAYS = ['thu', 'fri', 'sat', 'sun', 'mon', 'tue', 'wed'];
/** A shorter period that runs past midnight needs no day for its end: "from 22:00 to 03:00". */
const PLAIN_END_UP_TO_MS = 12 * HOUR_MS;

/** From where a time is seen. */
export interface Viewpoint {
  timeZone: string;
  /** A time on the same day as this needs no day. */
  reference: number;
  /** Whether `reference` is the present, so that the next day is "tomorrow". */
  isNow: boolean;
}

function dayValues(instant: number, view: Viewpoint, locale: Locale): PhraseValues {
  const { timeZone, reference, isNow } = view;
  const { date } = wallTime(instant, timeZone);
  const day = dayNumber(instant, timeZone);
  const daysAhead = day - dayNumber(reference, timeZone);
  const values = {
    time: locale.shortTime(instant, timeZone),
    weekday: locale.weekday(date, 'long'),
  };
  if (daysAhead === 0) return { ...values, day: 'today' };
  if (daysAhead === 1 && isNow) return { ...values, day: 'tomorrow' };
  if (daysAhead > 0 && daysAhead < WEEKDAYS.length) {
    return { ...values, day: WEEKDAYS.at(day % WEEKDAYS.length) ?? '' };
  }
  // A weekday could mean either of two days by now.
  return { ...values, day: 'date', weekday: locale.dayAndMonth(date) };
}

/** `from 15:00`, or `from Saturday 15:00`. */
export function sayFrom(instant: number, view: Viewpoint, locale: Locale): string {
  return locale.say('common.from', dayValues(instant, view, locale));
}

/** `until 18:00`, or `until Sunday 06:00`. */
export function sayUntil(instant: number, view: Viewpoint, locale: Locale): string {
  const isSoon = instant - view.reference <= PLAIN_END_UP_TO_MS;
  const seenFrom = isSoon ? { ...view, reference: instant } : view;
  return locale.say('common.until', dayValues(instant, seenFrom, locale));
}

/** `from 15:00 to 18:00`, `tomorrow from 15:00 to 18:00`, or `from 15:00 until Sunday 06:00`. */
export function sayPeriod({ start, end }: Period, view: Viewpoint, locale: Locale): string {
  const { timeZone } = view;
  const endsThatDay = dayNumber(start, timeZone) === dayNumber(end, timeZone);
  if (!endsThatDay && end - start > PLAIN_END_UP_TO_MS) {
    const [from, until] = [sayFrom(start, view, locale), sayUntil(end, view, locale)];
    return locale.say('common.fromUntil', { from, until });
  }
  const times = { start: locale.shortTime(start, timeZone), end: locale.shortTime(end, timeZone) };
  const period = locale.say('common.between', times);
  return locale.say('common.onDay', { ...dayValues(start, view, locale), period });
}

/** Adds the day to a `phrase` about that instant: `tomorrow around 15:00`. */
export function sayOnDay(instant: number, phrase: string, view: Viewpoint, locale: Locale): string {
  return locale.say('common.onDay', { ...dayValues(instant, view, locale), period: phrase });
}
