// The part of a mint that needs no service: a file is read, thinned and dropped.
import type { Warning } from '../../core/errors.ts';
import { round } from '../../core/units.ts';
import { roundedPlace } from '../../weather/index.ts';
import { distanceKm } from '../../weather/places/distance.ts';
import type { CleanContext } from '../kind.ts';
import { DEFAULT_SPEED, type Itinerary, type RouteBody, type RouteSpec } from './fields.ts';
import { TIME_FORM, type Waypoint } from './fields.ts';
import { checkLength, lengthOf } from './measure.ts';
import { readGeoJson } from './read/geojson.ts';
import { readGpx } from './read/gpx.ts';
import { routeError, type Segment } from './read/line.ts';
import { readPolyline } from './read/polyline.ts';
import { cleanStop, cleanTime, shortenName, thinLine, thinPlaces } from './thin.ts';

/** A list with names is stored whole, and each name may cost a call to the geocoder. */
const LONGEST_LIST_WITH_NAMES = 30;
/** A shorter gap is a pause in a recording. */
const NOTABLE_GAP_KM = 1;

type SentRoute = NonNullable<RouteBody['route']>;

function requireTime(sent: string | undefined, field: string): string | undefined {
  const time = cleanTime(sent);
  if (sent && !time) throw routeError(`must be ${TIME_FORM}.`, field);
  return time;
}

function cleanList(sent: readonly (string | Waypoint)[]): RouteSpec['route'] {
  const list = sent.map((place, index) =>
    typeof place === 'string'
      ? place
      : { ...place, time: requireTime(place.time, `route[${index}].time`) },
  );
  if (list.every((place) => typeof place !== 'string')) return thinPlaces(list);
  if (list.length > LONGEST_LIST_WITH_NAMES) {
    const most = `a list with names to look up may have ${LONGEST_LIST_WITH_NAMES}`;
    throw routeError(`has ${list.length} places, and ${most}. Send coordinates.`);
  }
  return list.map((place) =>
    typeof place === 'string'
      ? place
      : { ...roundedPlace(place), name: shortenName(place.name), time: place.time },
  );
}

function cleanItinerary({ stops, heights }: Itinerary): Itinerary {
  for (const [index, { km, time }] of stops.entries()) {
    requireTime(time, `route.stops[${index}].time`);
    const isInOrder = index === 0 ? km === 0 : km >= (stops[index - 1]?.km ?? 0);
    if (!isInOrder) throw routeError('must rise from 0.', `route.stops[${index}].km`);
  }
  checkLength(lengthOf(stops));
  return { stops: stops.map(cleanStop), heights: heights?.map((height) => round(height)) };
}

function warnOfGaps(segments: readonly Segment[], warnings: Warning[]): void {
  const hasGap = segments.some(([start], index) => {
    const end = segments[index - 1]?.at(-1);
    return start && end && distanceKm(end, start) > NOTABLE_GAP_KM;
  });
  if (!hasGap) return;
  const message = 'The parts of "route" do not meet. The gaps add no distance and no time.';
  warnings.push({ code: 'route_gaps', field: 'route', message });
}

function readSegments(route: Record<string, unknown>, warnings: Warning[]): Segment[] {
  const { gpx, polyline, precision } = route;
  if (typeof gpx === 'string') return readGpx(gpx);
  if (typeof polyline !== 'string') return readGeoJson(route);
  return readPolyline({ polyline, precision: precision as number | undefined }, warnings);
}

function cleanRoute(route: SentRoute, hasSpeed: boolean, warnings: Warning[]): RouteSpec['route'] {
  if (Array.isArray(route)) return cleanList(route);
  if ('stops' in route) return cleanItinerary(route as Itinerary);

  const segments = readSegments(route, warnings).filter(({ length }) => length > 0);
  warnOfGaps(segments, warnings);
  const { stops, heights } = thinLine(segments);
  // A speed that was asked for outranks the one that a planner assumed.
  return { stops: hasSpeed ? stops.map((stop) => ({ ...stop, time: undefined })) : stops, heights };
}

export function clean({ route = [], speed, depart }: RouteBody, context: CleanContext): RouteSpec {
  return {
    route: cleanRoute(route, speed !== undefined, context.warnings),
    speed: speed === undefined || speed === DEFAULT_SPEED ? undefined : round(speed, 2),
    depart: requireTime(depart, 'depart'),
  };
}
