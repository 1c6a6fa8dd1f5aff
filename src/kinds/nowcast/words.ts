// Radar counts minutes, five at a time. A model only names a time, and says "about".
import { MINUTE_MS } from '../../core/time.ts';
import type { Heading } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import {
  findSpell,
  isDry,
  leadingSteps,
  type Nowcast,
  peakOf,
  RATES,
  type Spell,
} from './model.ts';

function nameOf({ form, peak }: Spell, locale: Locale): string {
  // Snow is measured as water, so less of it is heavy.
  if (form === 'snow' && peak >= RATES.moderate) return locale.say('precipitation.heavySnow');
  if (form === 'rain' && peak >= RATES.heavy) return locale.say('precipitation.heavyRain');
  if (form === 'rain' && peak < RATES.moderate) return locale.say('precipitation.lightRain');
  return locale.say(`precipitation.${form}`);
}

function sayAnswer({ source, steps, timeZone }: Nowcast, locale: Locale): string {
  if (source === null) return locale.say('nowcast.notCovered');
  const at = (instant: number): string => locale.shortTime(instant, timeZone);
  const spell = findSpell(steps);
  if (!spell) {
    const lastDry = leadingSteps(steps, isDry).at(-1);
    return lastDry
      ? locale.say('nowcast.dryUntil', { time: at(lastDry.end) })
      : locale.say('meteogram.noReadings');
  }

  const weather = nameOf(spell, locale);
  if (spell.start === null) {
    const phrase = spell.end === null ? 'nowcast.goesOn' : 'nowcast.ends';
    return locale.say(phrase, { weather, time: at(spell.lastsUntil) });
  }
  if (source === 'model') return locale.say('nowcast.startsAt', { weather, time: at(spell.start) });
  const minutes = (spell.start - (steps[0]?.start ?? 0)) / MINUTE_MS;
  return locale.say('nowcast.startsIn', { weather, minutes });
}

export function saySource({ source }: Nowcast, locale: Locale): string {
  return source ? locale.say(`nowcast.${source}`) : '';
}

export function summarize(model: Nowcast, locale: Locale): string {
  return [sayAnswer(model, locale), saySource(model, locale)].filter(Boolean).join(' · ');
}

export function heading(model: Nowcast, locale: Locale): Partial<Heading> {
  const peak = peakOf(model.steps);
  const rate = locale.measure('precipitationRate', peak);
  const detail = peak >= RATES.wet ? locale.say('nowcast.peak', { rate }) : undefined;
  return { title: sayAnswer(model, locale), detail };
}
