import { z } from 'zod';
import { coerceNumber } from '../../core/coerce.ts';
import { withCoercer } from '../../kinds/fields/coerce.ts';
import { foundPlaceSchema } from '../../kinds/fields/place.ts';
import { presentationFields } from '../../kinds/fields/presentation.ts';
import { oneOf } from '../../kinds/fields/types.ts';
import { KIND_NAMES } from '../../kinds/index.ts';
import type { Kind } from '../../kinds/kind.ts';

/** JSON can spell a number too large to be finite, and a lifetime is never refused for its size. */
function coerceSeconds(value: unknown): unknown {
  const seconds = coerceNumber(value);
  const isInfinite = seconds === Infinity || seconds === -Infinity;
  return isInfinite ? Math.sign(seconds) * Number.MAX_SAFE_INTEGER : seconds;
}

export const kindField = oneOf(KIND_NAMES).describe('What to draw.');

/** The fields of a mint that do not depend on its kind. */
export const commonFields = {
  ...presentationFields,
  ttl_seconds: withCoercer(z.number({ error: 'a number of seconds' }), coerceSeconds)
    .optional()
    .describe('How long the URL lives. Clamped to the allowed range; the longest when absent.'),
};

/** Every field that a mint of one kind takes. */
export function mintFieldsOf(kind: Kind): z.ZodRawShape {
  return { kind: kindField, ...kind.fields, ...commonFields };
}

/** What the mint bodies of all kinds have, in its clean spelling. */
export const commonMintSchema = z.object({ kind: kindField, ...commonFields });

const warningSchema = z
  .strictObject({ code: z.string(), field: z.string(), message: z.string() })
  .meta({ title: 'Warning', description: 'Something that the server ignored or changed.' });

export const mintReplySchema = z
  .strictObject({
    signed_url: z.url(),
    expires_at: z.iso.datetime({ precision: 0 }).describe('UTC, by the server’s clock.'),
    ttl_seconds: z
      .int()
      .positive()
      .describe('The URL’s whole lifetime, of which a kept URL has used some.'),
    place: foundPlaceSchema.optional().describe('What was found, when `place` was a name.'),
    warnings: z.array(warningSchema).min(1).optional(),
  })
  .meta({ title: 'Minted', description: 'The server’s reply to a mint.' });

export type MintReply = z.output<typeof mintReplySchema>;
