import { closest } from 'fastest-levenshtein';

const LONGEST_COMPARED = 64;
const SHORTEST_PART = 3;

/** The known word that a mistyped one most likely meant. */
export function findNearest(typed: string, known: readonly string[]): string {
  const lowered = known.map((word) => word.toLowerCase());
  const text = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  // By edits alone, "temp" is nearer to "theme" than to "temperature".
  const longer = text.length < SHORTEST_PART ? [] : lowered.filter((word) => word.includes(text));
  const match = closest(text, longer.length > 0 ? longer : lowered);
  return known[lowered.indexOf(match)] ?? match;
}
