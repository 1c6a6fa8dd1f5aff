import { memoize, once } from '../core/memoize.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, zoneOffset } from '../core/time.ts';

export type ClockStyle = 12 | 24;

/** How a language writes times and days, whatever the server's own time zone. */
export interface DateFormats {
  /** `15:00`, or `3:00 PM`. */
  time(instant: number, timeZone: string): string;
  /** The same, but `3 PM` on the hour. */
  shortTime(instant: number, timeZone: string): string;
  /** Of a `YYYY-MM-DD` date: `Mon`, `Monday` or `M`. */
  weekday(date: string, length?: 'short' | 'long' | 'narrow'): string;
  /** `Oct 16`, or `October 16`. */
  dayAndMonth(date: string, length?: 'short' | 'long'): string;
}

/** Not every font has the narrow spaces that some locales put before "PM". */
function withPlainSpaces(text: string): string {
  return text.replace(/\s/g, ' ');
}

/** `choices` are the language tags to try, as Intl takes them. */
export function createDateFormats(choices: readonly string[], clock?: ClockStyle): DateFormats {
  const createFormat = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(choices, { timeZone: 'UTC', ...options });

  const hourCycle = clock && (clock === 12 ? 'h12' : 'h23');
  const times = once(() => createFormat({ timeStyle: 'short', hourCycle }));
  const hours = once(() => createFormat({ hour: 'numeric', hourCycle }));
  const hasTwelveHours = once(() => times().resolvedOptions().hour12 === true);
  const timeOfDay = memoize((ms: number) => withPlainSpaces(times().format(ms)));
  const hourOfDay = memoize((ms: number) => withPlainSpaces(hours().format(ms)));

  const weekdays = memoize((weekday: 'short' | 'long' | 'narrow') => {
    const format = createFormat({ weekday });
    return memoize((dayOfEpochWeek: number) => format.format(dayOfEpochWeek * DAY_MS));
  });
  const daysAndMonths = memoize((month: 'short' | 'long') =>
    createFormat({ day: 'numeric', month, calendar: 'gregory' }),
  );

  function sinceMidnight(instant: number, timeZone: string): number {
    const local = instant + zoneOffset(instant, timeZone);
    return Math.floor((((local % DAY_MS) + DAY_MS) % DAY_MS) / MINUTE_MS) * MINUTE_MS;
  }

  return {
    time: (instant, timeZone) => timeOfDay(sinceMidnight(instant, timeZone)),
    shortTime(instant, timeZone) {
      const ms = sinceMidnight(instant, timeZone);
      return ms % HOUR_MS === 0 && hasTwelveHours() ? hourOfDay(ms) : timeOfDay(ms);
    },
    weekday: (date, length = 'short') => weekdays(length)((Date.parse(date) / DAY_MS) % 7),
    dayAndMonth: (date, length = 'short') =>
      withPlainSpaces(daysAndMonths(length).format(Date.parse(date))),
  };
}
