import type { Locale } from '../../languages/locale.ts';
import { DASH } from '../../languages/numbers.ts';
import type { Detail } from './field.ts';
import type { Readings } from './readings.ts';

export interface NamedValue {
  name: string;
  value: string;
}

/** Range and wind say what they are, so a card's line leaves their names out. */
const UNNAMED_ON_A_CARD: readonly Detail[] = ['range', 'wind', 'pressure'];

function sayValue(detail: Exclude<Detail, 'sun'>, readings: Readings, locale: Locale): string {
  switch (detail) {
    case 'range':
      return `↑ ${locale.degrees(readings.high)} ↓ ${locale.degrees(readings.low)}`;
    case 'wind':
      return locale.measure('wind', readings.wind);
    case 'gusts':
      return locale.measure('wind', readings.gusts ?? null);
    case 'feels_like':
      return locale.degrees(readings.feelsLike ?? null);
    case 'humidity':
      return locale.percent(readings.humidity ?? null);
    case 'uv':
      return locale.number(readings.uv ?? null);
    case 'pressure':
      return locale.measure('pressure', readings.pressure ?? null);
    case 'precipitation':
      return locale.measure('precipitation', readings.precipitation ?? null);
  }
}

/** A detail with its name. The sun has two: its rising and its setting. */
export function sayDetail(detail: Detail, readings: Readings, locale: Locale): NamedValue[] {
  if (detail !== 'sun')
    return [{ name: locale.say(`details.${detail}`), value: sayValue(detail, readings, locale) }];
  const { rise = null, set = null, timeZone = 'UTC' } = readings.sun ?? {};
  const sayTime = (instant: number | null): string =>
    instant === null ? DASH : locale.time(instant, timeZone);
  return [
    { name: locale.say('details.sunrise'), value: sayTime(rise) },
    { name: locale.say('details.sunset'), value: sayTime(set) },
  ];
}

/** The parts of the line under a card's labels. */
export function sayDetailsLine(
  details: readonly Detail[],
  readings: Readings,
  locale: Locale,
): string[] {
  return details.flatMap((detail) => {
    if (detail === 'range')
      return [`↑ ${locale.degrees(readings.high)}`, `↓ ${locale.degrees(readings.low)}`];
    if (detail !== 'sun' && UNNAMED_ON_A_CARD.includes(detail))
      return sayValue(detail, readings, locale);
    return sayDetail(detail, readings, locale).map(({ name, value }) => `${name} ${value}`);
  });
}
