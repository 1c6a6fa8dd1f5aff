import { DEMO_CITIES } from '../../embeds/demo.ts';
import { KIND_NAMES } from '../../kinds/index.ts';
import { CODES } from '../../graphics/files/paths.ts';
import type { Services } from '../../server/services.ts';
import { FIRST_CHOICES, type Choices } from './choices.ts';

const DAY_MS = 86_400_000;
const EXAMPLE_DAYS = [
  { code: 2, high: 14, low: 6, precipitation_probability: 10 },
  { code: 63, high: 11, low: 7, precipitation_probability: 90 },
  { code: 95, high: 13, low: 5, precipitation_probability: 70 },
  { code: 1, high: 16, low: 4, precipitation_probability: 5 },
  { code: 0, high: 19, low: 8, precipitation_probability: 0 },
];

function exampleDaily(now: number): string {
  const lines = EXAMPLE_DAYS.map((day, index) => {
    const date = new Date(now + index * DAY_MS).toISOString().slice(0, 10);
    return JSON.stringify({ date, ...day });
  });
  return `[\n${lines.join(',\n')}\n]`;
}

/** The form's values from a link. They come from fixed lists, so a link cannot inject text. */
export function readInitialChoices(query: URLSearchParams, { graphics, clock }: Services): Choices {
  const pick = (name: string, allowed: readonly string[]): string | undefined =>
    allowed.find((value) => value === query.get(name));
  const kind = pick('kind', KIND_NAMES) ?? FIRST_CHOICES.kind;
  const cities = DEMO_CITIES.map(({ name }) => name);
  const place = pick('place', cities);
  const isLive = place !== undefined || kind === 'forecast';
  return {
    ...FIRST_CHOICES,
    ...(isLive ? { source: 'place' } : { city: 'Prague', temperature: '18' }),
    kind,
    theme: pick('theme', graphics.themes) ?? graphics.themes[0] ?? '',
    code: pick('code', CODES.map(String)) ?? FIRST_CHOICES.code,
    night: pick('night', ['true', 'false']) ?? '',
    place: place ?? FIRST_CHOICES.place,
    daily: exampleDaily(clock.now()),
  };
}
