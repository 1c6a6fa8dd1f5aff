import type { Units } from '../core/units.ts';

export const FORMATS = ['html', 'svg', 'png'] as const;
export type Format = (typeof FORMATS)[number];

export const CONTENT_TYPES: Readonly<Record<Format, string>> = {
  html: 'text/html; charset=utf-8',
  svg: 'image/svg+xml; charset=utf-8',
  png: 'image/png',
};

interface Presentation {
  theme: string;
  format: Format;
  /** Pixels, for `svg` and `png`. One alone keeps the kind's shape. */
  width?: number;
  height?: number;
  motion: boolean;
  /** A canonical BCP 47 tag. */
  lang: string;
  units: Units;
}

/** Who supplied live data. */
export interface Credit {
  text: string;
  url: string;
}

export interface Picture extends Presentation {
  kind: 'visual' | 'icon';
  code: number;
  night: boolean;
  credit?: Credit;
  /** A remark beside the credit, such as the time of old data. */
  note?: string;
}

export interface Card extends Omit<Picture, 'kind'> {
  kind: 'card';
  city?: string;
  /** Text is shown as it is; a number is in `units`, and is rounded and formatted. */
  temperature?: string | number;
  /** Absent: the code's name in `lang`. Empty: hidden. */
  description?: string;
  /** The small line of a live card, in `units`. A missing value shows as a dash. */
  details?: { high: number | null; low: number | null; wind: number | null };
}

export interface ForecastDay {
  /** `YYYY-MM-DD`, on the place's own calendar. */
  date: string;
  code: number | null;
  high: number | null;
  low: number | null;
  /** Per cent. Absent: the caller has no such data. `null`: missing on this day. */
  precipitationProbability?: number | null;
}

export interface Forecast extends Presentation {
  kind: 'forecast';
  days: readonly ForecastDay[];
  /** The strip's heading, with `temperature` and `description` beside it when they are given. */
  city?: string;
  temperature?: string | number;
  description?: string;
  credit?: Credit;
  note?: string;
}

/** A quiet message in the place and shape of the graphic that could not be made. */
export interface Notice extends Presentation {
  kind: 'notice';
  insteadOf: 'visual' | 'icon' | 'card' | 'forecast';
  message: string;
}

/** Everything that decides a graphic's bytes. Labels are already clean, but not yet escaped. */
export type Graphic = Picture | Card | Forecast | Notice;

export interface Rendition {
  contentType: string;
  body: Buffer;
  /** Whether `body` is gzipped. A PNG never is. */
  gzipped: boolean;
  /** The Content-Security-Policy of HTML and SVG, without `frame-ancestors`. */
  policy?: string;
}

/**
 * Makes a graphic, gzipped if asked: HTML at once, an image in a while. A damaged file throws the
 * `busy` ApiError, and a failed rasteriser rejects with it.
 */
export type Generator = (graphic: Graphic, gzip: boolean) => Rendition | Promise<Rendition>;

export interface Graphics {
  /** The themes in `pregenerated/`. The first is the default. */
  readonly themes: readonly string[];
  generate: Generator;
  /** An HTML fragment that can stand in any page beside others. */
  fragment(graphic: Graphic): string;
  /** The letters of `text` that no font has, and that SVG and PNG therefore cannot show. */
  missingLetters(text: string, theme: string): string[];
  /** Whether the fonts of SVG and PNG have a language's digits, weekdays and units. */
  canDraw(lang: string): boolean;
  /** `degraded` while the rasteriser keeps failing. */
  status(): 'ok' | 'degraded';
  /** Ends child processes. */
  close(): Promise<void>;
}
