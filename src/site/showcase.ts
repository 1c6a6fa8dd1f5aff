import type { Card, Forecast } from '../graphics/graphic.ts';
import { createGraphics } from '../graphics/index.ts';
import { PRESENTATION } from './presentation.ts';

/** The home page's pictures are real fragments with example labels, drawn when the site is built. */
export const { fragment: draw } = createGraphics({ log: console });

export function card(theme: string, fields: Partial<Card> & Pick<Card, 'code'>): Card {
  return { ...PRESENTATION, kind: 'card', theme, night: false, ...fields };
}

export const EXAMPLES = [
  { label: 'Fair', code: 2, night: false, city: 'Lisbon', temperature: 24 },
  { label: 'Rain', code: 81, night: false, city: 'Bergen', temperature: 11 },
  { label: 'Snow', code: 85, night: true, city: 'Tromsø', temperature: -6 },
  { label: 'Storm', code: 97, night: true, city: 'Singapore', temperature: 27 },
];

export const WEEK: Forecast = {
  ...PRESENTATION,
  kind: 'forecast',
  theme: 'alibrio',
  motion: false,
  city: 'Edinburgh',
  days: [
    { date: '2026-04-13', code: 2, high: 13, low: 5, precipitationProbability: 10 },
    { date: '2026-04-14', code: 80, high: 12, low: 6, precipitationProbability: 55 },
    { date: '2026-04-15', code: 63, high: 9, low: 5, precipitationProbability: 90 },
    { date: '2026-04-16', code: 95, high: 11, low: 4, precipitationProbability: 70 },
    { date: '2026-04-17', code: 45, high: 10, low: 2, precipitationProbability: 15 },
    { date: '2026-04-18', code: 1, high: 15, low: 6, precipitationProbability: 5 },
    { date: '2026-04-19', code: 0, high: 18, low: 8, precipitationProbability: 0 },
  ],
};
