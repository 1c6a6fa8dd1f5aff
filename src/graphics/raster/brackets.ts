import bidiFactory from 'bidi-js';
import type { Direction } from '../../languages/direction.ts';

const BRACKET = /[\p{Ps}\p{Pe}]/gu;
const LEFT_TO_RIGHT_MARK = '\u200e';
const RIGHT_TO_LEFT_MARK = '\u200f';

const bidi = bidiFactory();

/**
 * satori orders text without Unicode's rule for paired brackets, so that in `Haifa (חיפה) 2` both
 * face one way. Marks on either side give each bracket the direction that a browser would.
 */
export function pinBrackets(text: string, direction: Direction): string {
  if (text.search(BRACKET) < 0) return text;
  const { levels } = bidi.getEmbeddingLevels(text, direction);
  if (levels.every((level) => level === 0)) return text;

  return text.replace(BRACKET, (bracket, index: number) => {
    const mark = (levels[index] ?? 0) % 2 === 0 ? LEFT_TO_RIGHT_MARK : RIGHT_TO_LEFT_MARK;
    return mark + bracket + mark;
  });
}
