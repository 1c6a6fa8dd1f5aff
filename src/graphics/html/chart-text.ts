import { escapeHtml } from '../../core/escape.ts';
import { isolateTemperatures } from '../../languages/direction.ts';
import type { Space } from '../drawing/markup.ts';
import type { Span, Text } from '../drawing/shapes.ts';
import { HALO_WIDTH } from '../drawing/text.ts';
import { num } from '../../core/svg.ts';
import { CAPITALS } from '../layout/card.ts';
import type { Look } from '../../core/look.ts';

const ISOLATE = { ltr: '\u2066', rtl: '\u2067', end: '\u2069' };
const ANCHORS = { left: '', center: ' text-anchor="middle"', right: ' text-anchor="end"' };

const ROLE_ATTRIBUTES = {
  sans: { title: ' font-weight="600"', figure: ' font-weight="300"', body: '', aside: '' },
  serif: {
    title: ' font-weight="600"',
    figure: ' font-weight="500"',
    body: '',
    aside: ' font-style="italic"',
  },
};

/** The line itself runs from the left, so each span is isolated in its own direction. */
function writeWords({ text, direction, href }: Span): string {
  const inner = isolateTemperatures(escapeHtml(text), ISOLATE.ltr, ISOLATE.end);
  const words = direction === 'rtl' ? ISOLATE.rtl + inner + ISOLATE.end : inner;
  return href ? `<a href="${escapeHtml(href)}" target="_blank">${words}</a>` : words;
}

function writeStyle({ role, color, capitals }: Span, typeface: Look['typeface']): string {
  const spacing = capitals ? ` letter-spacing="${num(CAPITALS.tracking, 2)}em"` : '';
  return ` fill="${color}"${ROLE_ATTRIBUTES[typeface][role]}${spacing}`;
}

/** A line of a chart as real text, in the visitor's fonts. */
export function writeText(
  { x, y, align, spans, halo }: Text,
  space: Space,
  typeface: Look['typeface'],
): string {
  const [first] = spans;
  if (!first) return '';
  const haloStroke = halo
    ? ` stroke="${halo}" stroke-width="${num(HALO_WIDTH / first.size, 2)}em" stroke-linejoin="round" paint-order="stroke"`
    : '';
  const opening = `<text x="${space.x(x)}" y="${space.y(y)}" font-size="${space.length(first.size)}"${ANCHORS[align]}${haloStroke}`;
  if (spans.length === 1)
    return `${opening}${writeStyle(first, typeface)}>${writeWords(first)}</text>`;

  const parts = spans.map((span) => {
    const size = span.size === first.size ? '' : ` font-size="${num(span.size / first.size, 2)}em"`;
    return `<tspan${size}${writeStyle(span, typeface)}>${writeWords(span)}</tspan>`;
  });
  return `${opening}>${parts.join('')}</text>`;
}
