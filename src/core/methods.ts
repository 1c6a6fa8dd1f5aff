import { ApiError } from './errors.ts';
import { errorReply, type Reply } from './http.ts';

export const READING_METHODS: readonly string[] = ['GET', 'HEAD'];

export function methodNotAllowed(allowed: readonly string[]): Reply {
  const allow = allowed.join(', ');
  return errorReply(new ApiError('method_not_allowed', `This route takes ${allow}.`), { allow });
}
