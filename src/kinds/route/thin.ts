// Cuts a route down to the few stops that a token can carry.
import { clamp, maxBy, minBy } from '../../core/numbers.ts';
import { parseTime } from '../../core/parse-time.ts';
import { isoInZone } from '../../core/time.ts';
import { toSingleLine } from '../../core/text.ts';
import { round } from '../../core/units.ts';
import { distanceKm } from '../../weather/places/distance.ts';
import { type Itinerary, MOST_STOPS, type Stop } from './fields.ts';
import { bearingBetween, lengthOf, measure, type Milestone } from './measure.ts';
import { milestoneAt, profileOf } from './measure.ts';
import type { RoutePoint, Segment } from './read/line.ts';

/** Forecasts are no finer, and each stop costs a call. */
const STOP_SPACING_KM = 5;
/** A route that returns needs a stop on each of its sides, to tell their winds apart. */
const FEWEST_STOPS = { oneWay: 3, returning: 5 };
/** How far from its even place a stop may lie, as a share of the spacing. */
const LEEWAY = 0.45;
/** In a token, where twelve of them must fit. */
const LONGEST_NAME_BYTES = 44;
/** A name is first cut to this, so that a huge one costs nothing. */
const LONGEST_NAME_READ = 200;

export function shortenName(sent: string | undefined): string | undefined {
  const name = toSingleLine(sent?.slice(0, LONGEST_NAME_READ) ?? '');
  const fits = (text: string): boolean =>
    Buffer.byteLength(JSON.stringify(text).slice(1, -1)) <= LONGEST_NAME_BYTES;
  if (fits(name)) return name || undefined;
  let kept = '';
  for (const { segment } of new Intl.Segmenter('en').segment(name)) {
    if (!fits(`${kept}${segment}…`)) break;
    kept += segment;
  }
  return `${kept.trimEnd()}…`;
}

/** One spelling: in UTC, or without an offset if it had none. What is no time gives `undefined`. */
export function cleanTime(sent: string | undefined): string | undefined {
  const parsed = sent === undefined ? undefined : parseTime(sent);
  if (!parsed) return undefined;
  const written = isoInZone(parsed.instant, 'UTC').slice(0, 19).replace(/:00$/, '');
  // An offset can carry a device's placeholder past the year 9999, which cannot be read back.
  if (!parseTime(written)) return undefined;
  return parsed.zone ? `${written}Z` : written;
}

/** Two decimals are about a kilometre, which hides a front door. */
export function cleanStop({ lat, lon, km, bearing, name, time }: Stop): Stop {
  return {
    lat: round(lat, 2),
    lon: round(lon, 2),
    km: round(km, 2),
    bearing: bearing === undefined ? undefined : round(bearing),
    name: shortenName(name),
    time: cleanTime(time),
  };
}

/** A stop faces the next that lies elsewhere, and the last goes on as it came. */
function toStops(chosen: readonly Milestone[]): Stop[] {
  let bearing: number | undefined;
  return chosen.map((milestone, index) => {
    const next = chosen.slice(index).find(({ km }) => km > milestone.km);
    if (next) bearing = bearingBetween(milestone, next);
    return cleanStop({ ...milestone.point, km: milestone.km, bearing });
  });
}

/** Stops at even distances, each moved to a named point or the turning point if that is near. */
function chooseStops(milestones: readonly Milestone[]): Milestone[] {
  const [first, last] = [milestones[0], milestones.at(-1)];
  if (!first || !last) return [];
  const length = lengthOf(milestones);
  const furthest = maxBy(milestones, ({ point }) => distanceKm(first.point, point));
  const fewest = furthest === last ? FEWEST_STOPS.oneWay : FEWEST_STOPS.returning;
  const isNotable = (milestone: Milestone): boolean =>
    milestone === furthest || milestone.point.name !== undefined;
  const wanted = Math.max(length / STOP_SPACING_KM + 1, milestones.filter(isNotable).length);
  const count = clamp(Math.round(wanted), fewest, MOST_STOPS);
  const spacing = length / (count - 1);

  const between = Array.from({ length: count - 2 }, (_, index) => {
    const km = (index + 1) * spacing;
    const offset = (milestone: Milestone): number => Math.abs(milestone.km - km);
    const near = milestones.filter((milestone) => offset(milestone) <= spacing * LEEWAY);
    const point = minBy(near.filter(isNotable), offset) ?? minBy(near, offset);
    return point ?? milestoneAt(milestones, km);
  });
  return [first, ...between, last];
}

export function thinLine(segments: readonly Segment[]): Itinerary {
  const milestones = measure(segments);
  return { stops: toStops(chooseStops(milestones)), heights: profileOf(milestones) };
}

/** Places that someone listed are all stops, as long as they fit. */
export function thinPlaces(places: RoutePoint[]): Itinerary {
  return places.length > MOST_STOPS ? thinLine([places]) : { stops: toStops(measure([places])) };
}
