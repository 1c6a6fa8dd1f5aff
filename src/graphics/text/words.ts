import { conditionName } from '../../languages/index.ts';
import type { Card, Credit, Forecast, Picture } from '../graphic.ts';
import type { Direction } from './direction.ts';
import type { Locale } from './locale.ts';

/** All that a graphic says, formatted but not escaped. An empty label is not shown. */
export interface Words {
  direction: Direction;
  /** The accessible name. */
  name: string;
  city: string;
  temperature: string;
  description: string;
  /** High, low and wind. Each keeps its own order, whatever the direction. */
  details: readonly string[];
  credit: Credit | undefined;
  note: string;
}

function temperatureOf({ temperature = '', units }: Card | Forecast, locale: Locale): string {
  return typeof temperature === 'number' ? locale.temperature(temperature, units) : temperature;
}

function detailsOf({ details, units }: Card, locale: Locale): string[] {
  if (!details) return [];
  const { high, low, wind } = details;
  return [`↑ ${locale.degrees(high)}`, `↓ ${locale.degrees(low)}`, locale.wind(wind, units)];
}

export function listed(phrases: readonly string[]): string {
  let list = '';
  for (const phrase of phrases) {
    if (phrase) list += list ? `, ${phrase}` : phrase;
  }
  return list;
}

export function pictureWords(graphic: Picture | Card, locale: Locale): Words {
  const condition = conditionName(graphic.code, graphic.lang);
  const card = graphic.kind === 'card' ? graphic : undefined;
  const city = card?.city ?? '';
  const temperature = card ? temperatureOf(card, locale) : '';
  const description = card ? (card.description ?? condition) : '';
  return {
    direction: locale.direction,
    name: listed([city, temperature, description || condition]),
    city,
    temperature,
    description,
    details: card ? detailsOf(card, locale) : [],
    credit: graphic.credit,
    note: graphic.note ?? '',
  };
}

/** A strip's heading and small print. */
export function forecastWords(graphic: Forecast, locale: Locale): Words {
  const { city = '', description = '', credit, note = '' } = graphic;
  const temperature = temperatureOf(graphic, locale);
  const name = listed([city, temperature, description]);
  const { direction } = locale;
  return { direction, name, city, temperature, description, details: [], credit, note };
}

export function smallPrintOf({ note, credit }: Words): string {
  return [note, credit?.text].filter(Boolean).join(' · ');
}
