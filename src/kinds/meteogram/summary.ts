import { known, sum } from '../../core/numbers.ts';
import { HOUR_MS } from '../../core/time.ts';
import type { Heading } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import { sayFrom, sayPeriod, sayUntil } from '../../languages/periods.ts';
import { type Meteogram, periodOf, temperatureAt } from './model.ts';
import { findSpells, headlineSpell, isWet, type Spell, weatherOf } from './spells.ts';

const COUNTED_IN_DAYS_FROM_HOURS = 72;
/** In km/h: force 6, when an umbrella becomes hard to hold. */
export const STRONG_WIND = 39;

/** `for the next 48 hours`. It counts whole days down, to promise no more than the data holds. */
function sayLength({ steps }: Meteogram, locale: Locale): string {
  const { start, end } = periodOf(steps);
  const hours = Math.round((end - start) / HOUR_MS);
  if (hours < COUNTED_IN_DAYS_FROM_HOURS) return locale.say('meteogram.nextHours', { hours });
  return locale.say('meteogram.nextDays', { days: Math.floor(hours / 24) });
}

function sayWhen(spell: Spell, model: Meteogram, locale: Locale): string {
  const { steps, timeZone, now } = model;
  const whole = periodOf(steps);
  const view = { timeZone, reference: now ?? whole.start, isNow: now !== undefined };
  const hasBegun = now !== undefined && spell.start <= now;
  const next = steps.find(({ time }) => time >= spell.end);
  const isKnownToEnd = next !== undefined && isWet(next) === false;

  if (isKnownToEnd)
    return hasBegun ? sayUntil(spell.end, view, locale) : sayPeriod(spell, view, locale);
  return hasBegun && !next ? sayLength(model, locale) : sayFrom(spell.start, view, locale);
}

function sayRange({ steps }: Meteogram, locale: Locale): string {
  const temperatures = known(steps.map(({ temperature }) => temperature));
  if (temperatures.length === 0) return '';
  const low = locale.degrees(Math.min(...temperatures));
  const high = locale.degrees(Math.max(...temperatures));
  return low === high
    ? locale.say('meteogram.steady', { temperature: high })
    : locale.say('meteogram.range', { low, high });
}

/** "Dry" is said only when every step is known to be. */
function isDry({ steps }: Meteogram): boolean {
  return steps.every((step) => isWet(step) === false);
}

export function summarize(model: Meteogram, locale: Locale): string {
  const spell = headlineSpell(findSpells(model.steps));
  if (spell) {
    const weather = locale.say(`precipitation.${weatherOf(spell)}`);
    return locale.say('meteogram.spell', { weather, period: sayWhen(spell, model, locale) });
  }
  if (!isDry(model)) return sayRange(model, locale) || locale.say('meteogram.noReadings');
  if (model.now === undefined) return locale.say('meteogram.dryThroughout');
  return locale.say('meteogram.dry', { period: sayLength(model, locale) });
}

function sayDetail(model: Meteogram, locale: Locale): string {
  const { steps } = model;
  const total = sum(known(steps.map(({ precipitation }) => precipitation)));
  const gust = Math.max(0, ...known(steps.map(({ windGusts }) => windGusts)));
  const isRangeInSummary = !isDry(model) && !steps.some(isWet);
  const parts = [
    !isRangeInSummary && sayRange(model, locale),
    gust >= STRONG_WIND && locale.say('meteogram.gusts', { speed: locale.measure('wind', gust) }),
    total >= 1 && locale.say('meteogram.total', { amount: locale.measure('precipitation', total) }),
  ];
  return parts.filter(Boolean).join(' · ');
}

export function heading(model: Meteogram, locale: Locale): Omit<Heading, 'title' | 'place'> {
  const { steps, now } = model;
  const detail = sayDetail(model, locale);
  const temperature = now === undefined ? null : temperatureAt(steps, now);
  if (temperature === null) return { detail };
  const code = steps[0]?.code ?? null;
  const figureNote = code === null ? undefined : locale.conditionName(code);
  return { detail, figure: locale.degrees(temperature), figureNote };
}
