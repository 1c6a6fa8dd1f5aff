import { z } from 'zod';
import { isRecord } from '../../core/json-body.ts';
import { cleanFieldName, type Coercer, coercerFor, withCoercer } from '../fields/coerce.ts';
import { cityField } from '../fields/labels.ts';
import { coercePlace, coordinatesSchema, placeName } from '../fields/place.ts';
import { number, text } from '../fields/types.ts';
import { validate } from '../fields/validate.ts';

export const MOST_STOPS = 12;
export const PROFILE_POINTS = 60;
export const LONGEST_ROUTE_KM = 50_000;
export const DEFAULT_SPEED = 20;
export const TIME_FORM = 'a time in ISO 8601, such as 2027-04-13T08:30+02:00';

const FORMS = 'a list of two or more places, a GeoJSON line, {"polyline": "…"} or {"gpx": "…"}';

const time = z.string({ error: TIME_FORM });
const verbatim = withCoercer(text, (value) => (typeof value === 'string' ? value.trim() : value));

const waypointSchema = z
  .object(
    {
      ...coordinatesSchema.shape,
      name: text.optional(),
      time: time.optional().describe('When you are there. Without an offset, on its clocks.'),
    },
    { error: 'a name, or {"lat": -90 to 90, "lon": -180 to 180}' },
  )
  .meta({ title: 'Waypoint' });

const polylineSchema = z.object({
  polyline: verbatim,
  precision: z.literal([5, 6], { error: '5 or 6' }).optional().meta({ default: 5 }),
});

const gpxSchema = z.object({ gpx: verbatim.describe('The text of the file.') });

/** Its members are named for the client's types, and checked as they are read. */
const member = z.unknown().optional();
const geoJsonSchema = z
  .looseObject(
    {
      type: text,
      coordinates: member,
      geometry: member,
      geometries: member,
      features: member,
      properties: member,
    },
    { error: FORMS },
  )
  .describe('GeoJSON.');

const stopSchema = z.object({
  ...waypointSchema.shape,
  km: number(0, LONGEST_ROUTE_KM).describe('From the start, along the way.'),
  bearing: number(0, 360).optional().describe('The direction of travel from here.'),
});

const itinerarySchema = z
  .object({
    stops: z
      .array(stopSchema, { error: `2 to ${MOST_STOPS} stops` })
      .min(2)
      .max(MOST_STOPS),
    heights: z
      .array(number(-500, 20_000), { error: `2 to ${PROFILE_POINTS} heights` })
      .min(2)
      .max(PROFILE_POINTS)
      .optional()
      .describe('In metres, at even distances from the start to the finish.'),
  })
  .meta({ title: 'Itinerary', description: 'A thinned route, as the server keeps and lists it.' });

export type Waypoint = z.output<typeof waypointSchema>;
export type Stop = z.output<typeof stopSchema>;
export type Itinerary = z.output<typeof itinerarySchema>;

const coerceWaypoint = coercerFor(waypointSchema);

/** Each form by the field that tells it. */
const OBJECT_FORMS = Object.entries({
  polyline: polylineSchema,
  gpx: gpxSchema,
  stops: itinerarySchema,
});

const coerceListed: Coercer = (sent, field, warnings) => {
  const isWaypoint = isRecord(sent) && !('coordinates' in sent || 'geometry' in sent);
  const place = (isWaypoint ? coerceWaypoint : coercePlace)(sent, field, warnings);
  return validate(typeof place === 'string' ? placeName : waypointSchema, place, field);
};

function isLineFeature(sent: unknown): boolean {
  const geometry = isRecord(sent) && (sent.geometry ?? sent);
  return isRecord(geometry) && /^(Multi)?LineString$/.test(String(geometry.type));
}

/** Checks each form by its own schema, since a union's refusal cannot say what is wrong within one. */
const coerceRoute: Coercer = (sent, field, warnings) => {
  if (typeof sent === 'string' && sent.trimStart().startsWith('<')) return { gpx: sent };
  if (Array.isArray(sent)) {
    if (sent.some(isLineFeature)) return { type: 'FeatureCollection', features: sent };
    return sent.map((place: unknown, index) => coerceListed(place, `${field}[${index}]`, warnings));
  }
  if (!isRecord(sent)) return sent;
  const names = Object.keys(sent).map(cleanFieldName);
  const schema = OBJECT_FORMS.find(([name]) => names.includes(name))?.[1];
  return schema ? validate(schema, coercerFor(schema)(sent, field, warnings), field) : sent;
};

const listSchema = z.array(z.union([placeName, waypointSchema]), { error: FORMS }).min(2);
const routeSchema = z.union(
  [listSchema, polylineSchema, gpxSchema, itinerarySchema, geoJsonSchema],
  { error: FORMS },
);

export const fields = {
  route: withCoercer(routeSchema, coerceRoute)
    .optional()
    .meta({
      description: `Two or more places, a GeoJSON line, \`{polyline, precision}\` or \`{gpx}\`. It is thinned to at most ${MOST_STOPS} stops. Whoever has the URL can read the stops and their times.`,
      examples: [['Freiburg', 'Schaffhausen', 'Konstanz']],
    }),
  city: cityField,
  speed: number(1, 1000).optional().meta({
    description: 'Your average, stops included: in km/h, or in mph for the `units` us and uk.',
    default: DEFAULT_SPEED,
  }),
  depart: time.optional().meta({
    description:
      'When you leave, in ISO 8601. Without an offset, on the clocks of the start. When absent, whenever the graphic is viewed.',
  }),
};

export type RouteBody = z.output<z.ZodObject<typeof fields>>;

export interface RouteSpec {
  /** A list has names to look up. A token has an itinerary, and its speed whatever the units. */
  route: (string | Waypoint)[] | (Itinerary & { kmPerHour?: number });
  speed?: number;
  depart?: string;
}
