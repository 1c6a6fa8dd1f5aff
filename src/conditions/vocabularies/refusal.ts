import { ApiError } from '../../core/errors.ts';
import { findNearest } from '../../core/nearest.ts';

const LONGEST_QUOTE = 60;

export function quoted(text: string): string {
  const start = text.slice(0, LONGEST_QUOTE).toWellFormed();
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${start}…` : start);
}

export function invalidCondition(message: string): ApiError {
  return new ApiError('invalid_request', message, { field: 'condition' });
}

/** Numbered conditions come in families, so 505 is nearer to 504 than to 500. */
export function nearestTerm(typed: string, terms: readonly string[]): string {
  const distance = (term: string): number => Math.abs(Number(term) - Number(typed));
  const numbers = /^\d{1,9}$/.test(typed) ? terms.filter((term) => /^\d+$/.test(term)) : [];
  return numbers.sort((a, b) => distance(a) - distance(b))[0] ?? findNearest(typed, terms);
}

export function unknownTerm(source: string, typed: string, terms: readonly string[]): ApiError {
  const suggestion = `${source}:${nearestTerm(typed, terms)}`;
  return invalidCondition(
    `${source} has no condition ${quoted(typed)}. Did you mean "${suggestion}"?`,
  );
}
