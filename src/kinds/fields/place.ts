import { z } from 'zod';
import { coerceKeyword, coerceNumber } from '../../core/coerce.ts';
import { ApiError, invalidRequest, isApiError } from '../../core/errors.ts';
import { isRecord } from '../../core/json-body.ts';
import { type Axis, parseAngle, parseCoordinates } from '../../core/parse-coordinates.ts';
import { resemblesCoordinates, wrapLongitude } from '../../core/parse-coordinates.ts';
import { coerceText } from '../../core/text.ts';
import { roundedPlace, type Weather } from '../../weather/index.ts';
import type { Place, Spec } from '../kind.ts';
import { type Coercer, objectCoercer, withCoercer } from './coerce.ts';
import { number } from './types.ts';

const CLEAN_COORDINATES = '{"lat": 50.08, "lon": 14.42}';

function angleCoercer(axis: Axis): Coercer {
  return (sent) => {
    const degrees =
      typeof sent === 'string' ? (parseAngle(sent, axis) ?? coerceNumber(sent)) : sent;
    return axis === 'lon' && typeof degrees === 'number' ? wrapLongitude(degrees) : degrees;
  };
}

export const coordinatesSchema = z
  .object({
    lat: withCoercer(number(-90, 90), angleCoercer('lat')),
    lon: withCoercer(number(-180, 180), angleCoercer('lon')),
  })
  .meta({ title: 'Coordinates' });

const coerceCoordinates = objectCoercer(coordinatesSchema.shape);

/** A GeoJSON point, alone or as a feature. Its longitude comes first. */
function readGeoJson(sent: Record<string, unknown>): Record<Axis, unknown> | undefined {
  const { type, coordinates } = isRecord(sent.geometry) ? sent.geometry : sent;
  if (coerceKeyword(type) !== 'point' || !Array.isArray(coordinates)) return undefined;
  const [lon, lat] = coordinates as unknown[];
  return { lat, lon };
}

export const coercePlace: Coercer = (sent, field, warnings) => {
  if (isRecord(sent)) return coerceCoordinates(readGeoJson(sent) ?? sent, field, warnings);
  if (Array.isArray(sent)) {
    const message = `"${field}" is a list, which may have the latitude or the longitude first. Send ${CLEAN_COORDINATES}.`;
    throw invalidRequest(message, field);
  }
  const name = coerceText(sent);
  if (typeof name !== 'string') return name;
  const coordinates = parseCoordinates(name);
  if (coordinates) return coerceCoordinates(coordinates, field, warnings);
  if (!resemblesCoordinates(name)) return name;
  // Looked up as a name, "50.08 North, 14.42" would find a place called North.
  const message = `"${field}" looks like coordinates, but is not clearly one latitude and one longitude. Send ${CLEAN_COORDINATES}.`;
  throw invalidRequest(message, field);
};

export const placeName = z.string({ error: 'a name of 1 to 200 characters' }).min(1).max(200);

/** A name or coordinates, wherever a body has a place. `locatePlace` takes what it gives. */
export const placeSchema = withCoercer(
  z.union([placeName, coordinatesSchema], {
    error: 'a name, or {"lat": -90 to 90, "lon": -180 to 180}',
  }),
  coercePlace,
);

export const placeField = placeSchema
  .optional()
  .describe('A name or coordinates. The graphic shows the weather there when it is viewed.');

export const foundPlaceSchema = z
  .strictObject({
    name: z.string().describe('In `lang`, where it is known.'),
    region: z.string().nullable().describe('The state or province.'),
    country: z.string().length(2).nullable().describe('The two-letter code.'),
    ...coordinatesSchema.shape,
  })
  .meta({ title: 'FoundPlace' });

export type FoundPlace = z.output<typeof foundPlaceSchema>;

export interface LocatedPlace {
  /** For the token. */
  place: Place;
  /** For the mint's reply, when a name was sent. */
  found?: FoundPlace;
}

/** Looks up a name, and passes coordinates through. A refusal blames `field`. */
export async function locatePlace(
  sent: z.output<typeof placeSchema>,
  { lang, field }: { lang: string; field: string },
  weather: Pick<Weather, 'geocode'>,
): Promise<LocatedPlace> {
  if (typeof sent !== 'string') return { place: roundedPlace(sent) };
  const town = await weather.geocode(sent, lang).catch((error: unknown) => {
    if (!isApiError(error)) throw error;
    const { code, message, retryAfterSeconds } = error;
    throw new ApiError(code, message, { field, retryAfterSeconds });
  });
  const { name, region = null, country = null } = town;
  const coordinates = roundedPlace(town);
  return { place: { ...coordinates, name }, found: { name, region, country, ...coordinates } };
}

/** The place of a spec whose weather comes from nowhere else. */
export function placeOf({ place }: Spec): Place {
  if (!place) throw new TypeError('This graphic needs a place.');
  return place;
}
