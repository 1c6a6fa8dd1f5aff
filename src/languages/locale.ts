import { LRUCache } from 'lru-cache';
import type { Units } from '../core/units.ts';
import { type ClockStyle, createDateFormats, type DateFormats } from './dates.ts';
import type { Direction } from './direction.ts';
import { conditionName, createPhrasebook, type Phrasebook } from './index.ts';
import { createNumberFormats, type NumberFormats } from './numbers.ts';

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

export interface LocaleChoice {
  /** A canonical BCP 47 tag. */
  lang: string;
  units: Units;
  /** When absent, the language decides. */
  clock?: ClockStyle;
}

/** All that a graphic needs to put a value into words. */
export interface Locale extends NumberFormats, DateFormats {
  lang: string;
  units: Units;
  direction: Direction;
  say: Phrasebook;
  conditionName(code: number): string;
}

export type Locales = (choice: LocaleChoice) => Locale;

export function createLocale({ lang, units, clock }: LocaleChoice): Locale {
  // Without the second choice, a language that Intl lacks would follow the host's settings.
  const choices = [lang, 'en'];
  const script = new Intl.Locale(lang).maximize().script ?? '';
  return {
    ...createNumberFormats(choices, units),
    ...createDateFormats(choices, clock),
    lang,
    units,
    direction: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr',
    say: createPhrasebook(lang),
    conditionName: (code) => conditionName(code, lang),
  };
}

/** Every digit, weekday and unit of wind that a graphic may show in a locale. */
export function charactersOf(locale: Locale): string {
  const weekdays = [1, 2, 3, 4, 5, 6, 7].map((day) => locale.weekday(`2024-01-0${day}`));
  const numbers = [locale.number(1234567890), locale.percent(50), locale.unit('wind')];
  return [...weekdays, ...numbers].join(' ');
}

/** Intl's constructors are slow, so each locale is made once. */
export function createLocales(): Locales {
  const locales = new LRUCache<string, Locale>({ max: 200 });
  return (choice) => {
    const { lang, units, clock } = choice;
    const key = units === 'metric' && !clock ? lang : `${lang} ${units} ${clock}`;
    let locale = locales.get(key);
    if (!locale) {
      locale = createLocale(choice);
      locales.set(key, locale);
    }
    return locale;
  };
}
