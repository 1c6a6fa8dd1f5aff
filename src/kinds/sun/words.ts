import { dayNumber, MINUTE_MS } from '../../core/time.ts';
import type { Heading } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import type { Sun } from './model.ts';
import { timeAbove } from './solar-day.ts';

/** As almanacs do, it rounds to the nearest minute. */
export function sayTime(instant: number, { timeZone }: Sun, locale: Locale): string {
  return locale.time(instant + MINUTE_MS / 2, timeZone);
}

export function daylightMinutes(sun: Sun): number {
  const { start = 0, end = 0 } = timeAbove(sun, 'horizon') ?? {};
  return Math.round((end - start) / MINUTE_MS);
}

function sayEvents(sun: Sun, locale: Locale): string {
  const { now, next, timeZone, outlook } = sun;
  const { up, down } = sun.crossings.horizon;
  if (!next || (up === null && down === null)) {
    return locale.say(timeAbove(sun, 'horizon') ? 'sun.polarDay' : 'sun.polarNight');
  }
  if (now === undefined && !outlook && up !== null && down !== null) {
    return locale.say('sun.both', {
      rise: sayTime(up, sun, locale),
      set: sayTime(down, sun, locale),
    });
  }
  const time = sayTime(next.time, sun, locale);
  if (next.event === 'sunset') return locale.say('sun.sunsetAt', { time });
  const isTomorrow = now !== undefined && dayNumber(next.time, timeZone) > dayNumber(now, timeZone);
  return locale.say(isTomorrow ? 'sun.sunriseTomorrow' : 'sun.sunriseAt', { time });
}

export function summarize(sun: Sun, locale: Locale): string {
  const event = sayEvents(sun, locale);
  return sun.outlook ? locale.say('sun.withOutlook', { event, grade: sun.outlook.grade }) : event;
}

export function sayGoldenHour(sun: Sun, locale: Locale): string {
  const { up, down } = sun.crossings.golden;
  if (up === null || down === null) return '';
  return locale.say('sun.goldenHour', {
    until: sayTime(up, sun, locale),
    from: sayTime(down, sun, locale),
  });
}

export function heading(sun: Sun, locale: Locale): Partial<Heading> {
  const minutes = daylightMinutes(sun);
  const length = {
    hours: locale.number(Math.floor(minutes / 60)),
    minutes: locale.number(minutes % 60),
  };
  const parts = [
    locale.dayAndMonth(sun.date, 'long'),
    minutes > 0 && locale.say('sun.daylight', length),
  ];
  return { detail: parts.filter(Boolean).join(' · ') };
}
