import { z } from 'zod';
import { readShape } from '../calls/errors.ts';

const LONGEST_LABEL = 100;

/** The name becomes a label and travels in a token, so it is held to the rules of a sent one. */
function asLabel(name: string): string {
  const line = name
    .toWellFormed()
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ');
  return [...line.trim()].slice(0, LONGEST_LABEL).join('');
}

const label = z.string().transform(asLabel);

export const placeSchema = z.object({
  lat: z.number().min(-90).max(90),
  lon: z.number().min(-180).max(180),
  name: label,
  /** The state or province. */
  region: label.optional(),
  /** The two-letter code. */
  country: z.string().optional(),
});

export type NamedPlace = z.infer<typeof placeSchema>;

/** One result of the online geocoder. */
export interface Candidate {
  id: number | undefined;
  place: NamedPlace;
  /** The names of its country, state, county and so on. */
  regions: string[];
  population: number;
  postcodes: string[];
}

const optionalText = label.optional().catch(undefined);

// The geocoder leaves out every empty field: `results` when nothing matches, a coordinate that is 0.
const resultSchema = z.object({
  id: z.number().optional(),
  name: label,
  latitude: placeSchema.shape.lat.optional(),
  longitude: placeSchema.shape.lon.optional(),
  country_code: z.string().length(2).toUpperCase().optional().catch(undefined),
  country: optionalText,
  admin1: optionalText,
  admin2: optionalText,
  admin3: optionalText,
  admin4: optionalText,
  population: z.number().catch(0),
  postcodes: z.array(z.string()).catch([]),
});

const replySchema = z.object({ results: z.array(z.unknown()).nullish() });

/** Reads a reply of `/v1/search`, best match first, passing over results that are no place. */
export function readCandidates(body: unknown): Candidate[] {
  const results = readShape(replySchema, body).results ?? [];
  return results.flatMap((result) => {
    const { data } = resultSchema.safeParse(result);
    if (!data || (data.latitude ?? data.longitude) === undefined) return [];
    const { id, name, latitude: lat = 0, longitude: lon = 0, population, postcodes } = data;
    const regions = [data.country, data.admin1, data.admin2, data.admin3, data.admin4];
    return {
      id,
      place: { lat, lon, name, region: data.admin1, country: data.country_code },
      regions: regions.filter((region) => region !== undefined),
      population,
      postcodes,
    };
  });
}
