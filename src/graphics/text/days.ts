import { conditionName } from '../../languages/index.ts';
import type { Forecast } from '../graphic.ts';
import { DASH, type Locale } from './locale.ts';
import { forecastWords, listed, type Words } from './words.ts';

const WEEK = 7;

/** One column of a strip, formatted but not escaped. */
export interface Day {
  weekday: string;
  /** The day of the month. Empty unless weekdays repeat. */
  date: string;
  code: number | null;
  condition: string;
  high: string;
  low: string;
  /** The chance of precipitation. Empty if no day has one. */
  chance: string;
  dry: boolean;
  /** The day's low and high on the strip's scale, from 0 to 1. */
  range: { from: number; to: number } | undefined;
}

export interface StripWords extends Words {
  days: readonly Day[];
}

function rangesOf({ days }: Forecast): Day['range'][] {
  const known = days.map(({ low, high }) => [low, high].filter((value) => value !== null));
  const coldest = Math.min(...known.flat());
  const span = Math.max(...known.flat()) - coldest;
  const place = (value: number): number =>
    span > 0 && Number.isFinite(span) ? (value - coldest) / span : 0.5;

  return known.map((values) =>
    values.length
      ? { from: place(Math.min(...values)), to: place(Math.max(...values)) }
      : undefined,
  );
}

export function stripWords(graphic: Forecast, locale: Locale): StripWords {
  const ranges = rangesOf(graphic);
  const withChance = graphic.days.some((day) => day.precipitationProbability !== undefined);

  const days = graphic.days.map((day, index): Day => {
    const chance = day.precipitationProbability ?? null;
    return {
      weekday: locale.weekday(day.date),
      date: graphic.days.length > WEEK ? locale.dayOfMonth(day.date) : '',
      code: day.code,
      condition: day.code === null ? DASH : conditionName(day.code, graphic.lang),
      high: locale.degrees(day.high),
      low: locale.degrees(day.low),
      chance: withChance ? locale.percent(chance) : '',
      dry: !chance,
      range: ranges[index],
    };
  });

  const words = forecastWords(graphic, locale);
  const spoken = days.map((day) => {
    const when = `${day.weekday} ${day.date}`.trim();
    return `${when}: ${listed([day.condition, `${day.high}/${day.low}`, day.chance])}`;
  });
  return { ...words, name: [words.name, ...spoken].filter(Boolean).join('; '), days };
}
