import { z } from 'zod';
import { coerceNumber } from '../../core/coerce.ts';
import { isRecord } from '../../core/json-body.ts';
import { coerceText } from '../../core/text.ts';
import type { Place, Spec } from '../kind.ts';
import { type Coercer, objectCoercer, withCoercer } from './coerce.ts';
import { number } from './types.ts';

const COORDINATE_PAIR = /^([+−-]?\d+(?:\.\d+)?)\s*,\s*([+−-]?\d+(?:\.\d+)?)$/;

export const coordinatesSchema = z.object({ lat: number(-90, 90), lon: number(-180, 180) });

const coerceCoordinates = objectCoercer(coordinatesSchema.shape);

export const coercePlace: Coercer = (value, field, warnings) => {
  if (isRecord(value)) return coerceCoordinates(value, field, warnings);
  const name = coerceText(value);
  const pair = typeof name === 'string' && COORDINATE_PAIR.exec(name);
  return pair ? { lat: coerceNumber(pair[1]), lon: coerceNumber(pair[2]) } : name;
};

const placeName = z.string({ error: 'a name of 1 to 200 characters' }).min(1).max(200);

export const placeSchema = withCoercer(
  z.union([placeName, coordinatesSchema], {
    error: 'a name, or {"lat": -90 to 90, "lon": -180 to 180}',
  }),
  coercePlace,
);

export const placeField = placeSchema
  .optional()
  .describe('A name or coordinates. The graphic shows the weather there when it is viewed.');

/** The place of a spec whose weather comes from nowhere else. */
export function placeOf({ place }: Spec): Place {
  if (!place) throw new TypeError('This graphic needs a place.');
  return place;
}
