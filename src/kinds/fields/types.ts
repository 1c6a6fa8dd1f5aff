// Schemas for fields. Each `error` ends the sentence "FIELD must be …".
import { z } from 'zod';

const LARGEST_DEGREES = 999;

export function wholeNumber(least: number, most: number): z.ZodInt {
  return z
    .int({ error: `a whole number from ${least} to ${most}` })
    .min(least)
    .max(most);
}

export function number(least: number, most: number): z.ZodNumber {
  return z
    .number({ error: `a number from ${least} to ${most}` })
    .min(least)
    .max(most);
}

export function oneOf<const Values extends readonly string[]>(
  values: Values,
): z.ZodEnum<z.core.util.ToEnum<Values[number]>> {
  return z.enum(values, { error: `one of ${values.join(', ')}` });
}

export const text = z.string({ error: 'text' });
export const flag = z.boolean({ error: 'true or false' });
export const degrees = number(-LARGEST_DEGREES, LARGEST_DEGREES);
export const textOrDegrees = z.union([text, degrees], {
  error: `text, or a number from ${-LARGEST_DEGREES} to ${LARGEST_DEGREES}`,
});

/** For `data`: a time with the place's offset, and a measurement that may be missing. */
export const isoTime = z.iso.datetime({ offset: true });
export const measured = z.number().nullable();
