// The issuer's text, of which only the line breaks change.
import { toSingleLine } from '../../core/text.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Point } from '../../graphics/layout/size.ts';
import type { Alert } from './model.ts';

export const PROSE = { size: 12, lineHeight: 16 };
/** In pixels. It bounds how much of a long text is looked at. */
const NARROWEST_LETTER = 3;

/** Gives one line more than `mostLines` when the text goes on. */
export function wrapProse(alert: Alert, width: number, mostLines: number, pen: Pen): string[] {
  const text = [alert.description, alert.instruction].filter(Boolean).join('\n\n');
  const mostLetters = ((mostLines + 1) * width) / NARROWEST_LETTER;
  const lines: string[] = [];
  for (const paragraph of text.split(/\n[ \t\r]*\n/)) {
    if (lines.length > mostLines) break;
    const words = toSingleLine(paragraph.replace(/\s+/g, ' ').slice(0, mostLetters));
    lines.push(...pen.wrap(words, width, mostLines + 1 - lines.length, PROSE));
  }
  return lines;
}

/** Draws `count` of the lines from the baseline `at`, and says so if that is not all. */
export function drawProse(
  pen: Pen,
  lines: readonly string[],
  count: number,
  at: Point & { width: number },
): void {
  const style = { size: PROSE.size, maxWidth: at.width };
  const note = {
    text: ` ${pen.locale.say('alerts.shortened')} `,
    size: 11,
    role: 'aside',
    color: pen.palette.muted,
  } as const;
  for (const [index, line] of lines.slice(0, count).entries()) {
    const start = { x: at.x, y: at.y + index * PROSE.lineHeight };
    if (index < count - 1 || count >= lines.length) {
      pen.text(line, start, style);
      continue;
    }
    const room = at.width - pen.measure([{ text: ' …' }, note], style);
    const [kept = ''] = pen.wrap(line, room, 2, style);
    pen.text([{ text: `${kept} …` }, note], start, style);
  }
}
