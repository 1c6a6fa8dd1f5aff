import { readMintRequest } from '../embeds/request/read.ts';
import { fixedGraphic, sampleGraphic, usualSizeOf } from '../kinds/graphic.ts';
import { createGraphics } from '../kinds/graphics.ts';
import type { Kind } from '../kinds/kind.ts';
import { sampleSpec } from './samples.ts';

type Body = Record<string, unknown>;

const graphics = createGraphics({ log: console });

/** The home page's pictures are real fragments of example bodies, drawn when the site is built. */
export function draw(body: Body): string {
  const { draft } = readMintRequest(body, graphics);
  return graphics.fragment(fixedGraphic({ ...draft, place: undefined }));
}

/** A kind's sample as a fragment, and its usual width. */
export function drawSample(kind: Kind, fields: Body): { html: string; width: number } {
  const spec = sampleSpec(kind, graphics, fields);
  return { html: graphics.fragment(sampleGraphic(spec)), width: usualSizeOf(spec).width };
}

export function card(theme: string, fields: Body): Body {
  return { kind: 'card', theme, ...fields };
}

export const EXAMPLES = [
  { label: 'Fair', code: 2, night: false, city: 'Lisbon', temperature: 24 },
  { label: 'Rain', code: 81, night: false, city: 'Bergen', temperature: 11 },
  { label: 'Snow', code: 85, night: true, city: 'Tromsø', temperature: -6 },
  { label: 'Storm', code: 97, night: true, city: 'Singapore', temperature: 27 },
];

export const WEEK: Body = {
  kind: 'forecast',
  theme: 'alibrio',
  motion: false,
  city: 'Edinburgh',
  daily: [
    { date: '2026-04-13', code: 2, high: 13, low: 5, precipitation_probability: 10 },
    { date: '2026-04-14', code: 80, high: 12, low: 6, precipitation_probability: 55 },
    { date: '2026-04-15', code: 63, high: 9, low: 5, precipitation_probability: 90 },
    { date: '2026-04-16', code: 95, high: 11, low: 4, precipitation_probability: 70 },
    { date: '2026-04-17', code: 45, high: 10, low: 2, precipitation_probability: 15 },
    { date: '2026-04-18', code: 1, high: 15, low: 6, precipitation_probability: 5 },
    { date: '2026-04-19', code: 0, high: 18, low: 8, precipitation_probability: 0 },
  ],
};
