import { z } from 'zod';
import { coordinatesSchema, placeSchema } from '../../src/kinds/fields/place.ts';
import { flag, oneOf, text, wholeNumber } from '../../src/kinds/fields/types.ts';

const stop = z.union([placeSchema, coordinatesSchema.extend({ name: text.optional() })]);

/** The declarations of a kind that is not registered, with a field of every shape. */
export const UNUSUAL_KIND = {
  name: 'long_walk',
  description: 'A walk.',
  weatherFrom: ['path'],
  fields: {
    path: z.union([z.array(stop).min(2), z.object({ gpx: text })]).optional(),
    days: wholeNumber(7, 365).optional().meta({ description: 'How long.', default: 30 }),
    extras: z
      .array(oneOf(['mud', 'wind_chill', 'uv']))
      .optional()
      .meta({ default: ['uv', 'mud'] }),
    begins: z.iso.date().optional(),
    pace: oneOf(['slow', 'fast']).optional(),
    dog: flag.optional().meta({ default: false }),
  },
};
