import { resolveCondition } from '../../src/conditions/vocabularies/index.ts';

/** The resolved condition, or its refusal. Any other error is thrown. */
export function outcomeOf(text) {
  try {
    return resolveCondition(text);
  } catch (error) {
    if (error.code === 'invalid_request' && error.field === 'condition') return error;
    throw new Error(`Unexpected error for ${JSON.stringify(text)}`, { cause: error });
  }
}
