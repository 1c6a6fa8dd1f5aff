// Distances, directions and heights along a route.
import { wrapLongitude } from '../../core/parse-coordinates.ts';
import type { Coordinates } from '../../weather/index.ts';
import { distanceKm } from '../../weather/places/distance.ts';
import { LONGEST_ROUTE_KM, PROFILE_POINTS } from './fields.ts';
import { routeError, type RoutePoint, type Segment } from './read/line.ts';

export const RADIANS = Math.PI / 180;
const SHORTEST_ROUTE_KM = 0.01;

export interface Milestone {
  point: RoutePoint;
  km: number;
  /** The km made good in each direction so far. They know no date line, and skip gaps. */
  east: number;
  north: number;
}

/** In radians from north, on setting out along the great circle. */
function courseOf(from: Coordinates, to: Coordinates): number {
  const [start, end, turn] = [from.lat * RADIANS, to.lat * RADIANS, (to.lon - from.lon) * RADIANS];
  const north = Math.cos(start) * Math.sin(end) - Math.sin(start) * Math.cos(end) * Math.cos(turn);
  return Math.atan2(Math.sin(turn) * Math.cos(end), north);
}

export function lengthOf(marks: readonly { km: number }[]): number {
  return marks.at(-1)?.km ?? 0;
}

/** Throws `invalid_request` for a route that goes nowhere, or absurdly far. */
export function checkLength(km: number): void {
  if (km < SHORTEST_ROUTE_KM) throw routeError('has no length: it needs two different places.');
  if (km > LONGEST_ROUTE_KM) throw routeError(`is longer than ${LONGEST_ROUTE_KM} km.`);
}

export function measure(segments: readonly Segment[]): Milestone[] {
  const milestones: Milestone[] = [];
  let [km, east, north] = [0, 0, 0];
  for (const segment of segments) {
    let previous: RoutePoint | undefined;
    for (const point of segment) {
      if (previous) {
        const [step, course] = [distanceKm(previous, point), courseOf(previous, point)];
        km += step;
        east += step * Math.sin(course);
        north += step * Math.cos(course);
      }
      milestones.push({ point, km, east, north });
      previous = point;
    }
  }
  checkLength(km);
  return milestones;
}

export function interpolate(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** The two marks that `km` lies between, and how far it is from the first to the second. */
export function locate<Mark extends { km: number }>(
  marks: readonly Mark[],
  km: number,
): { before: Mark; after: Mark; share: number } {
  let [low, high] = [0, marks.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((marks[middle]?.km ?? km) < km) low = middle;
    else high = middle;
  }
  const [before, after] = [marks[low], marks[high]];
  if (!before || !after) throw new RangeError('There are no marks.');
  const share = after.km > before.km ? (km - before.km) / (after.km - before.km) : 0;
  return { before, after, share: Math.min(1, Math.max(0, share)) };
}

/** The place that lies `km` along the great circle from one point towards another. */
function travel(from: Coordinates, to: Coordinates, km: number): Coordinates {
  const kmPerRadian = distanceKm({ lat: 0, lon: 0 }, { lat: 1, lon: 0 }) / RADIANS;
  const [start, course, arc] = [from.lat * RADIANS, courseOf(from, to), km / kmPerRadian];
  const rise = Math.sin(start) * Math.cos(arc) + Math.cos(start) * Math.sin(arc) * Math.cos(course);
  const across = Math.sin(course) * Math.sin(arc) * Math.cos(start);
  const turn = Math.atan2(across, Math.cos(arc) - Math.sin(start) * rise);
  const lat = Math.asin(Math.min(1, Math.max(-1, rise))) / RADIANS;
  return { lat, lon: wrapLongitude(from.lon + turn / RADIANS) };
}

export function milestoneAt(milestones: readonly Milestone[], km: number): Milestone {
  const { before, after, share } = locate(milestones, km);
  return {
    point: travel(before.point, after.point, km - before.km),
    km,
    east: interpolate(before.east, after.east, share),
    north: interpolate(before.north, after.north, share),
  };
}

/** The mean direction of travel in whole degrees, unless the way leads back to where it began. */
export function bearingBetween(from: Milestone, to: Milestone): number | undefined {
  const [east, north] = [to.east - from.east, to.north - from.north];
  if (Math.hypot(east, north) < SHORTEST_ROUTE_KM / 10) return undefined;
  return (Math.round(Math.atan2(east, north) / RADIANS) + 360) % 360;
}

/** Heights at even distances, if most points have one. Apps without heights write 0 for all. */
export function profileOf(milestones: readonly Milestone[]): number[] | undefined {
  const marks = milestones.flatMap(({ km, point: { height } }) =>
    height === undefined ? [] : { km, height },
  );
  const isKnown = marks.length >= 2 && marks.length * 2 >= milestones.length;
  if (!isKnown || marks.every(({ height }) => height === 0)) return undefined;

  const spacing = lengthOf(milestones) / (PROFILE_POINTS - 1);
  const heights = Array.from({ length: PROFILE_POINTS }, (_, index) => {
    const { before, after, share } = locate(marks, index * spacing);
    return Math.round(interpolate(before.height, after.height, share));
  });
  // The summit is labelled, so it must not fall between two samples.
  const summit = marks.reduce((best, mark) => (mark.height > best.height ? mark : best));
  heights[Math.round(summit.km / spacing)] = Math.round(summit.height);
  return heights;
}
