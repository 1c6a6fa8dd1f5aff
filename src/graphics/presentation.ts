import type { LocaleChoice } from '../languages/locale.ts';

export const VISUAL_FORMATS = ['html', 'svg', 'png'] as const;
export const FORMATS = [...VISUAL_FORMATS, 'text', 'json'] as const;
export type Format = (typeof FORMATS)[number];

export const SCHEMES = ['light', 'dark', 'auto'] as const;
export type Scheme = (typeof SCHEMES)[number];

/** How many shades an e-ink panel has. Each count fills a whole number of bits. */
export const GREYS = [2, 4, 16, 256] as const;
export type Greys = (typeof GREYS)[number];

export const CONTENT_TYPES: Readonly<Record<Format, string>> = {
  html: 'text/html; charset=utf-8',
  svg: 'image/svg+xml; charset=utf-8',
  png: 'image/png',
  text: 'text/plain; charset=utf-8',
  json: 'application/json; charset=utf-8',
};

/** How a graphic is shown, whatever its kind. What is absent is left to the theme or the kind. */
export interface Presentation extends LocaleChoice {
  theme: string;
  format: Format;
  /** Pixels, for `svg` and `png`. One alone keeps the kind's shape. */
  width?: number;
  height?: number;
  motion: boolean;
  scheme?: Scheme;
  background?: 'solid' | 'transparent';
  corners?: 'round' | 'square';
  /** For a `png` on e-ink. */
  greys?: Greys;
}

/**
 * Whether a page declares both colour schemes. A browser paints a ground behind a frame whose scheme
 * is not its host's, and a page cannot tell a dark host from a plain one with a visitor in dark mode.
 * Most hosts are plain, so a page is light unless the request speaks of the dark.
 */
export function followsVisitor({ scheme }: Pick<Presentation, 'scheme'>): boolean {
  return scheme === 'auto' || scheme === 'dark';
}

/** What a request that names none of these gets. Live tokens rely on these values. */
export const DEFAULT_PRESENTATION = {
  format: 'html',
  motion: true,
  lang: 'en',
  units: 'metric',
} as const;

export interface Rendition {
  contentType: string;
  body: Buffer;
  /** Whether `body` is gzipped. Only HTML and SVG ever are. */
  gzipped: boolean;
  /** The Content-Security-Policy, without `frame-ancestors`. */
  policy?: string;
  /** What it says, in one line. */
  name?: string;
}
