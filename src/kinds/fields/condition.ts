import { resolveCondition } from '../../conditions/vocabularies/index.ts';
import { invalidRequest, isApiError, type Warning } from '../../core/errors.ts';
import { text, wholeNumber } from './types.ts';

export const codeSchema = wholeNumber(0, 99).meta({
  description: 'WMO code: 0–3 are cloud cover, the rest table 4677.',
  examples: [2],
});

export const conditionSchema = text.meta({
  description:
    'In place of `code`: `source:value`, such as `openweathermap:500` or `metar:-RA BKN020`.',
  examples: ['metar:-SHRA BKN020'],
});

export function contradiction(first: string, second: string): Error {
  return invalidRequest(`"${first}" and "${second}" contradict each other. Send one.`, second);
}

/** Reads another source's word for the weather. `field` is the one to blame. */
export function readCondition(
  word: string,
  field: string,
  warnings: Warning[],
): { code: number; night?: boolean; unknown?: true } {
  try {
    const { approximation: message, ...condition } = resolveCondition(word);
    if (message) warnings.push({ code: 'approximate_condition', field, message });
    return condition;
  } catch (error) {
    throw isApiError(error) ? invalidRequest(error.message, field) : error;
  }
}
