import { z } from 'zod';
import { codeSchema, instantSchema, measureSchema, timeZoneSchema } from './schemas.ts';

const daySchema = z.object({
  /** On the place's own calendar. */
  date: z.iso.date(),
  code: codeSchema,
  high: measureSchema,
  low: measureSchema,
  precipitationProbability: measureSchema,
});

/** What a card or a strip shows: °C, km/h, per cent and epoch milliseconds, with `null` for missing. */
export const outlookSchema = z.object({
  timeZone: timeZoneSchema,
  current: z.object({
    time: instantSchema,
    code: codeSchema,
    temperature: measureSchema,
    wind: measureSchema,
    /** In metres. Not every provider has it. */
    snowDepth: measureSchema.optional(),
  }),
  days: z.array(daySchema).max(32),
});

export type Outlook = z.infer<typeof outlookSchema>;
export type OutlookDay = z.infer<typeof daySchema>;
