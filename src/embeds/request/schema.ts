import { z } from 'zod';
import { UNIT_SYSTEMS } from '../../core/units.ts';
import { FORMATS } from '../../graphics/graphic.ts';
import { KINDS } from '../spec.ts';

/** In code points. */
export const LABEL_LENGTHS = { city: 100, temperature: 32, description: 200 } as const;

const MOST_DAYS = 16;
const LARGEST_DEGREES = 999;

// Each `error` ends the sentence "FIELD must be …".
function wholeNumber(least: number, most: number): z.ZodInt {
  return z
    .int({ error: `a whole number from ${least} to ${most}` })
    .min(least)
    .max(most);
}

function number(least: number, most: number): z.ZodNumber {
  return z
    .number({ error: `a number from ${least} to ${most}` })
    .min(least)
    .max(most);
}

function oneOf<const Values extends readonly string[]>(
  values: Values,
): z.ZodEnum<z.core.util.ToEnum<Values[number]>> {
  return z.enum(values, { error: `one of ${values.join(', ')}` });
}

const text = z.string({ error: 'text' });
const flag = z.boolean({ error: 'true or false' });
const pixels = wholeNumber(16, 2048);
const degrees = number(-LARGEST_DEGREES, LARGEST_DEGREES);

const code = wholeNumber(0, 99).describe('WMO code: 0–3 are cloud cover, the rest table 4677.');
const condition = text.describe(
  'In place of `code`: `source:value`, such as `openweathermap:500` or `metar:-RA BKN020`.',
);

export const coordinatesSchema = z.object({ lat: number(-90, 90), lon: number(-180, 180) });

export const daySchema = z.object(
  {
    date: z.iso.date({ error: 'a date, as YYYY-MM-DD' }),
    code: code.nullish(),
    condition: condition.optional(),
    high: degrees.nullish().describe('In `units`.'),
    low: degrees.nullish().describe('In `units`.'),
    precipitation_probability: number(0, 100).nullish().describe('Per cent.'),
  },
  { error: 'an object with date, code or condition, high and low' },
);

function label(what: string, length: number): string {
  return `${what}, shown as sent. Cut past ${length} code points.`;
}

/** A mint body in its clean spelling. `loosen.ts` brings other spellings to this one. */
export const mintSchema = z.object({
  kind: oneOf(KINDS).describe('The scene, the scene with labels, an emblem, or a strip of days.'),
  code: code.optional(),
  night: flag
    .optional()
    .describe('When absent: the sun at `place`, the mark of `condition`, or else false.'),
  theme: text.optional().describe('Any unknown value gives the default, with a warning.'),
  city: text.optional().describe(label('A label', LABEL_LENGTHS.city)),
  temperature: z
    .union([text, degrees], {
      error: `text, or a number from ${-LARGEST_DEGREES} to ${LARGEST_DEGREES}`,
    })
    .optional()
    .describe(label('A number in `units`, or a label', LABEL_LENGTHS.temperature)),
  description: text
    .optional()
    .describe(label('The code’s name when absent; else a label', LABEL_LENGTHS.description)),
  ttl_seconds: z
    .number({ error: 'a number of seconds' })
    .optional()
    .describe('How long the URL lives. Clamped to the allowed range; the longest when absent.'),
  format: oneOf(FORMATS).default('html').describe('A page for a frame, or an image.'),
  width: pixels.optional().describe('For `svg` and `png`. Alone, it keeps the kind’s shape.'),
  height: pixels.optional().describe('For `svg` and `png`. Alone, it keeps the kind’s shape.'),
  motion: flag.default(true).describe('Animate `html` and `svg`.'),
  lang: z
    .string({ error: 'a BCP 47 tag, such as en or pt-BR' })
    .max(64)
    .default('en')
    .describe('BCP 47 tag, for names, weekdays, numbers and text direction.'),
  units: oneOf([...UNIT_SYSTEMS, 'imperial'])
    .default('metric')
    .describe('`metric` °C and km/h; `us` or `imperial` °F and mph; `uk` °C and mph; `si` m/s.'),
  condition: condition.optional(),
  place: z
    .union([z.string({ error: 'a name of 1 to 200 letters' }).min(1).max(200), coordinatesSchema], {
      error: 'a name, or {"lat": -90 to 90, "lon": -180 to 180}',
    })
    .optional()
    .describe('In place of `code`: the weather there, at render time.'),
  days: wholeNumber(1, MOST_DAYS).optional().describe('For `forecast` with `place`; 7 if absent.'),
  daily: z
    .array(daySchema, { error: `a list of 1 to ${MOST_DAYS} days` })
    .min(1)
    .max(MOST_DAYS)
    .optional()
    .describe('For `forecast` from your own data.'),
});

export type MintBody = z.output<typeof mintSchema>;
export type DayBody = z.output<typeof daySchema>;

export const mintReplySchema = z.strictObject({
  signed_url: z.url(),
  expires_at: z.iso.datetime({ precision: 0 }),
  ttl_seconds: z.int().positive(),
  warnings: z
    .array(z.strictObject({ code: z.string(), field: z.string(), message: z.string() }))
    .min(1)
    .optional(),
});

export type MintReply = z.output<typeof mintReplySchema>;
