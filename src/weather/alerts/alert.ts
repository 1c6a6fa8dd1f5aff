// A warning as all issuers' are kept, and the parts that their readers share.
import { z } from 'zod';
import { toSingleLine } from '../../core/text.ts';
import { instantSchema } from '../schemas.ts';

/** Those of the Common Alerting Protocol, from the least. */
export const SEVERITIES = ['unknown', 'minor', 'moderate', 'severe', 'extreme'] as const;
export const ALERT_COLORS = ['yellow', 'orange', 'red'] as const;

/** The issuer's own, unaltered. */
const wordsSchema = z.object({
  event: z.string().nullable(),
  headline: z.string().nullable(),
  description: z.string().nullable(),
  instruction: z.string().nullable(),
});

export const issuedAlertSchema = z.object({
  /** By language. The first is for readers of all others. */
  words: z.record(z.string(), wordsSchema),
  severity: z.enum(SEVERITIES),
  /** Where the issuer names its levels by colour. */
  color: z.enum(ALERT_COLORS).nullable(),
  issuer: z.string(),
  issuedAt: instantSchema.nullable(),
  start: instantSchema.nullable(),
  end: instantSchema.nullable(),
});

export type AlertWords = z.infer<typeof wordsSchema>;
export type IssuedAlert = z.infer<typeof issuedAlertSchema>;

// A field that cannot be read is unknown. To drop its warning would be a false all-clear.
export const proseField = z.string().regex(/\S/).nullable().catch(null);
export const lineField = z
  .string()
  .transform(toSingleLine)
  .pipe(z.string().min(1))
  .nullable()
  .catch(null);
export const keywordField = z.string().trim().toLowerCase().catch('');
export const severityField = keywordField.pipe(z.enum(SEVERITIES)).catch('unknown');
export const colorField = keywordField.pipe(z.enum(ALERT_COLORS)).nullable().catch(null);
export const timeField = z.iso
  .datetime({ offset: true })
  .transform((time) => Date.parse(time))
  .pipe(instantSchema)
  .nullable()
  .catch(null);

/** Whether a message's `status` marks it as no real warning. */
export function isRehearsal(status: string): boolean {
  return ['test', 'exercise', 'system', 'draft'].includes(status);
}
