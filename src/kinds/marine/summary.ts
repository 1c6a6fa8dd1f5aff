import { known, maxBy, minBy } from '../../core/numbers.ts';
import type { Heading } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import { sayFrom, sayOnDay, sayPeriod, sayUntil, type Viewpoint } from '../../languages/periods.ts';
import type { Marine, SeaHour } from './model.ts';
import { forceOf, seaStateOf } from './scales.ts';
import type { Tide } from './tides.ts';

/** From a near gale on, the wind is the news. */
const HEADLINE_FORCE = 7;
/** Waves change when they differ from the present ones by this many m, and by this share. */
const NOTABLE_CHANGE = { height: 0.3, share: 0.2 };

/** A language has 16 points of the compass, or 8 where it has no short names for more. */
export function nameDirection(degrees: number | null, locale: Locale): string {
  if (degrees === null) return '';
  const points = locale.say('marine.compass').split(',');
  return points[Math.round((degrees / 360) * points.length) % points.length] ?? '';
}

export function saySeconds(period: number | null, locale: Locale): string {
  return period === null ? '' : locale.say('marine.seconds', { seconds: locale.number(period) });
}

export function sayTide({ type, time }: Tide, timeZone: string, locale: Locale): string {
  return locale.say(`marine.${type}Water`, { time: locale.time(time, timeZone) });
}

function viewOf({ timeZone, now }: Marine): Viewpoint {
  return { timeZone, reference: now, isNow: true };
}

function sayLength({ hours }: Marine, locale: Locale): string {
  return locale.say('meteogram.nextHours', { hours: hours.length });
}

function sayGale(model: Marine, highest: number, locale: Locale): string | undefined {
  const { hours, now } = model;
  const force = Math.max(0, ...known(hours.map(({ wind }) => forceOf(wind.speed))));
  const strongest = hours.findIndex(({ wind }) => forceOf(wind.speed) === force);
  if (force < HEADLINE_FORCE) return undefined;

  const isLull = ({ wind }: SeaHour): boolean => (forceOf(wind.speed) ?? 0) < HEADLINE_FORCE;
  const start = hours[hours.slice(0, strongest).findLastIndex(isLull) + 1]?.time ?? now;
  const next = hours.slice(strongest).find(isLull);
  const view = viewOf(model);
  let period = start <= now && !next ? sayLength(model, locale) : sayFrom(start, view, locale);
  if (next && next.wind.speed !== null) {
    const end = next.time;
    period = start <= now ? sayUntil(end, view, locale) : sayPeriod({ start, end }, view, locale);
  }
  const height = locale.measure('height', highest);
  return locale.say('marine.gale', { force: locale.number(force), period, height });
}

function sayHeadline(model: Marine, locale: Locale): string {
  const { hours, timeZone } = model;
  const heights = known(hours.map(({ waves }) => waves.height));
  const [present] = heights;
  if (present === undefined) return locale.say('marine.notCovered');
  const [highest, lowest] = [Math.max(...heights), Math.min(...heights)];
  const gale = sayGale(model, highest, locale);
  if (gale) return gale;

  const notable = Math.max(NOTABLE_CHANGE.height, present * NOTABLE_CHANGE.share);
  const builds = highest - present >= notable;
  const turn = (builds ? maxBy : minBy)(hours, ({ waves }) => waves.height);
  if (turn && (builds || present - lowest >= notable)) {
    const around = locale.say('marine.around', { time: locale.shortTime(turn.time, timeZone) });
    return locale.say(builds ? 'marine.build' : 'marine.ease', {
      height: locale.measure('height', turn.waves.height),
      when: sayOnDay(turn.time, around, viewOf(model), locale),
    });
  }
  const height = locale.measure('height', present);
  if (heights.length < hours.length) return locale.say('marine.present', { height });
  return locale.say('marine.steady', { height, period: sayLength(model, locale) });
}

export function caution({ hours }: Marine, locale: Locale): string {
  return hours.length > 0 ? locale.say('marine.caution') : '';
}

/** The formats `text` and `json` have no small print, so the caution is a part of the summary. */
export function summarize(model: Marine, locale: Locale): string {
  return [sayHeadline(model, locale), caution(model, locale)].filter(Boolean).join(' · ');
}

export function heading(model: Marine, locale: Locale): Pick<Heading, 'title' | 'detail'> {
  const height = model.hours[0]?.waves.height ?? null;
  const tide = model.tides.find(({ time }) => time >= model.now);
  const parts = [
    height !== null && locale.say(`seaState.${seaStateOf(height)}`),
    tide && sayTide(tide, model.timeZone, locale),
  ];
  return { title: sayHeadline(model, locale), detail: parts.filter(Boolean).join(' · ') };
}
