import { LRUCache } from 'lru-cache';
import { UNIT_SYSTEMS, type Units } from '../../core/units.ts';
import type { Direction } from './direction.ts';

/** Stands for a missing value. */
export const DASH = '–';
const MINUS = '−';

const WIND_UNITS: Readonly<Record<Units, string>> = {
  metric: 'kilometer-per-hour',
  us: 'mile-per-hour',
  uk: 'mile-per-hour',
  si: 'meter-per-second',
};

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

/** How one language writes numbers and days. */
export interface Locale {
  direction: Direction;
  /** Such as `−3 °C`. */
  temperature(value: number, units: Units): string;
  /** Such as `−3°`. */
  degrees(value: number | null): string;
  wind(value: number | null, units: Units): string;
  percent(value: number | null): string;
  /** Of a `YYYY-MM-DD` date, whatever the server's time zone. */
  weekday(date: string): string;
  dayOfMonth(date: string): string;
}

export type Locales = (lang: string) => Locale;

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function createLocale(lang: string): Locale {
  // Without the second choice, a language that Intl lacks would follow the host's settings.
  const choices = [lang, 'en'];
  const numberFormat = (options: Intl.NumberFormatOptions = {}): Intl.NumberFormat =>
    new Intl.NumberFormat(choices, { maximumFractionDigits: 0, useGrouping: false, ...options });

  const numbers = numberFormat();
  const hasLatinDigits = numbers.resolvedOptions().numberingSystem === 'latn';
  const percents = once(() => numberFormat({ style: 'percent' }));
  const weekdays = once(
    () => new Intl.DateTimeFormat(choices, { weekday: 'short', timeZone: 'UTC' }),
  );
  const winds: Partial<Record<Units, Intl.NumberFormat>> = {};

  function whole(value: number): string {
    const size = Math.round(Math.abs(value));
    const digits = hasLatinDigits ? String(size) : numbers.format(size);
    return value < 0 && size > 0 ? MINUS + digits : digits;
  }

  const script = new Intl.Locale(lang).maximize().script ?? '';
  return {
    direction: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr',
    temperature: (value, units) => `${whole(value)} ${units === 'us' ? '°F' : '°C'}`,
    degrees: (value) => (value === null ? DASH : `${whole(value)}°`),
    percent: (value) => (value === null ? DASH : percents().format(value / 100)),
    wind(value, units) {
      const format = (winds[units] ??= numberFormat({ style: 'unit', unit: WIND_UNITS[units] }));
      if (value !== null) return format.format(Math.abs(value));
      const parts = format.formatToParts(10);
      return parts.map((part) => (part.type === 'integer' ? DASH : part.value)).join('');
    },
    weekday: (date) => weekdays().format(new Date(`${date}T12:00:00Z`)),
    dayOfMonth: (date) => whole(Number(date.slice(-2))),
  };
}

/** Every digit, weekday and unit of wind that a graphic may show in a language. */
export function lettersOf(locale: Locale): string {
  const weekdays = [1, 2, 3, 4, 5, 6, 7].map((day) => locale.weekday(`2024-01-0${day}`));
  const winds = UNIT_SYSTEMS.map((units) => locale.wind(1234567890, units));
  return [...weekdays, ...winds, locale.percent(50)].join(' ');
}

/** Intl's constructors are slow, so each language's formats are made once. */
export function createLocales(): Locales {
  const locales = new LRUCache<string, Locale>({ max: 200, memoMethod: createLocale });
  return (lang) => locales.get(lang) ?? locales.memo(lang);
}
