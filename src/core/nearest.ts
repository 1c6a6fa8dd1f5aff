import { closest } from 'fastest-levenshtein';

const LONGEST_COMPARED = 64;

/** The known word that a mistyped one most likely meant. */
export function nearest(typed: string, known: readonly string[]): string {
  const lowered = known.map((word) => word.toLowerCase());
  const match = closest(typed.slice(0, LONGEST_COMPARED).toLowerCase(), lowered);
  return known[lowered.indexOf(match)] ?? match;
}
