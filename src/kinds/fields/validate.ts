import { z } from 'zod';
import { invalidRequest } from '../../core/errors.ts';

/** Throws `invalid_request`, naming the part of the field `name` that is to blame. */
export function validate(schema: z.core.$ZodType, value: unknown, name: string): unknown {
  const result = z.safeParse(schema, value);
  if (result.success) return result.data;
  const { path = [], message = 'valid' } = result.error.issues[0] ?? {};
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  const field = name + steps.join('');
  throw invalidRequest(`"${field}" must be ${message}.`, field);
}
