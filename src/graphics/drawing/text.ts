import { sum } from '../../core/numbers.ts';
import { directionOf, hasRightToLeft } from '../../languages/direction.ts';
import type { Locale } from '../../languages/locale.ts';
import type { Role } from '../fonts/faces.ts';
import { CAPITALS } from '../layout/card.ts';
import type { Area } from '../layout/size.ts';
import { emWidth, takesSpacing } from '../text/measure.ts';
import type { Span, Text } from './shapes.ts';

/** In pixels. A smaller frame shows less, never smaller type. */
export const SMALLEST_TYPE = 11;
export const SMALLEST_CREDIT = 9;

/** In pixels, half of it outside the letters. */
export const HALO_WIDTH = 4;

/** How far type reaches above and below its baseline, in ems. */
const ASCENT = 0.78;
const DESCENT = 0.22;
const ELLIPSIS = '…';
const ROLE_WIDTHS: Readonly<Record<Role, number>> = {
  title: 1,
  figure: 0.98,
  body: 0.96,
  aside: 0.96,
};

export interface TextStyle {
  /** 12 when absent. */
  size?: number;
  /** `title` is bold, `figure` is for a large reading, and `aside` is italic in a print. */
  role?: Role;
  /** The palette's `text` when absent. */
  color?: string;
  /** Spaced capitals, in scripts that have them. */
  capitals?: boolean;
  href?: string;
}

/** One string, or several with styles of their own, in reading order. */
export type TextContent = string | readonly (TextStyle & { text: string })[];

type SpanStyle = Pick<Span, 'size' | 'role' | 'capitals'>;

function widthOf(text: string, { size, role, capitals }: SpanStyle): number {
  const tracking = capitals ? text.length * CAPITALS.tracking : 0;
  return (emWidth(text) * ROLE_WIDTHS[role] + tracking) * size;
}

/** A part of `content` takes what it lacks from `style`. Empty parts are left out. */
export function toSpans(
  content: TextContent,
  style: TextStyle,
  defaults: { color: string; locale: Locale },
): Span[] {
  const { locale } = defaults;
  const parts: Exclude<TextContent, string> =
    typeof content === 'string' ? [{ text: content }] : content;
  return parts
    .filter(({ text }) => text !== '')
    .map((part) => {
      const size = part.size ?? style.size ?? 12;
      const role = part.role ?? style.role ?? 'body';
      const capitals = (part.capitals ?? style.capitals ?? false) && takesSpacing(part.text);
      const text = capitals ? part.text.toLocaleUpperCase(locale.lang) : part.text;
      const color = part.color ?? style.color ?? defaults.color;
      const inLocale = locale.direction === 'rtl' ? 'rtl' : undefined;
      const direction = hasRightToLeft(text) ? (inLocale ?? directionOf(text)) : 'ltr';
      const width = widthOf(text, { size, role, capitals });
      return { text, size, role, color, capitals, direction, width, href: part.href ?? style.href };
    });
}

export function totalWidth(spans: readonly Span[]): number {
  return sum(spans.map(({ width }) => width));
}

const graphemes = new Intl.Segmenter('en');
const words = new Intl.Segmenter('en', { granularity: 'word' });

function charactersOf(text: string): string[] {
  // The segmenter is slow, and Latin letters in their composed form do not need it.
  if (!/[^ -\u02ff\u2010-\u2027\u2212]/.test(text)) return text.split('');
  return Array.from(graphemes.segment(text), ({ segment }) => segment);
}

/** The start of `text` that fits in `room`. */
function longestStart(text: string, style: SpanStyle, room: number): string {
  let kept = '';
  let width = 0;
  for (const character of charactersOf(text)) {
    width += widthOf(character, style);
    if (width > room) break;
    kept += character;
  }
  return kept;
}

function cutSpans(spans: readonly Span[], room: number): Span[] {
  const kept: Span[] = [];
  for (const span of spans) {
    const left = room - totalWidth(kept) - widthOf(ELLIPSIS, span);
    const start = span.width <= left ? span.text : longestStart(span.text, span, left);
    const isCut = start !== span.text;
    const text = isCut ? start.trimEnd() + ELLIPSIS : start;
    if (start.trim() || !isCut) kept.push({ ...span, text, width: widthOf(text, span) });
    if (isCut) break;
  }
  return kept;
}

/** Shrinks the type as far as `smallest`, and then ends the text in an ellipsis. */
export function fitSpans(spans: Span[], room: number, smallest: number): Span[] {
  const width = totalWidth(spans);
  if (width <= room) return spans;
  const shrunk = spans.map((span) => {
    const fitting = Math.floor((span.size * room * 2) / width) / 2;
    const size = Math.max(Math.min(smallest, span.size), fitting);
    return { ...span, size, width: (span.width * size) / span.size };
  });
  return totalWidth(shrunk) <= room ? shrunk : cutSpans(shrunk, room);
}

/** The pieces between which a line may break. Spaces and punctuation stay with the word before. */
function breakableParts(text: string): string[] {
  const isSpaced = !/[\u0e00-\u109f\u1780-\u17ff\u2e80-\u9fff]/.test(text);
  if (isSpaced) return text.split(/(?<= )(?![AP]M\b)/);
  const parts: string[] = [];
  for (const { segment, isWordLike } of words.segment(text)) {
    const continuesTime = /\d:$/.test(parts.at(-1) ?? '');
    parts.push(isWordLike && !continuesTime ? segment : (parts.pop() ?? '') + segment);
  }
  return parts;
}

/** Breaks text into lines. The last takes all that is left, so it may be too wide. */
export function wrapSpan(span: Span, room: number, mostLines: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const part of breakableParts(span.text)) {
    const mayBreak = (): boolean => lines.length < mostLines - 1;
    if (line && mayBreak() && widthOf((line + part).trimEnd(), span) > room) {
      lines.push(line.trimEnd());
      line = '';
    }
    line += part;
    while (mayBreak() && widthOf(line.trimEnd(), span) > room) {
      const start = longestStart(line, span, room);
      if (!start) break;
      lines.push(start);
      line = line.slice(start.length);
    }
  }
  return [...lines, line.trimEnd()].filter(Boolean);
}

/** The box that a line of text may cover. */
export function boxOf({ x, y, align, spans }: Omit<Text, 'type'>): Area {
  const width = totalWidth(spans);
  const size = Math.max(0, ...spans.map((span) => span.size));
  const left = x - (align === 'left' ? 0 : align === 'center' ? width / 2 : width);
  return { x: left, y: y - size * ASCENT, width, height: size * (ASCENT + DESCENT) };
}
