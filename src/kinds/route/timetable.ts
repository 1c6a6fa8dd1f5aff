// Decides at mint which of a route's times hold, and writes them in UTC.
import type { Warning } from '../../core/errors.ts';
import { DAY_MS, HOUR_MS, zoneOffset } from '../../core/time.ts';
import type { Coordinates, Weather } from '../../weather/index.ts';
import type { Dependencies } from '../kind.ts';
import type { Stop } from './fields.ts';
import { routeError } from './read/line.ts';
import { cleanTime } from './thin.ts';

/** In km/h: an airliner in the jet stream. */
const FASTEST = 1300;
const LONGEST_JOURNEY_MS = 366 * DAY_MS;
const YEARS = { first: Date.UTC(2000, 0), last: Date.UTC(2100, 0) };

type Times = (number | undefined)[];

/** A time without an offset is on the clocks of its place. */
async function toInstant(time: string, place: Coordinates, weather: Weather): Promise<number> {
  if (time.endsWith('Z')) return Date.parse(time);
  const [asUtc, zone] = [Date.parse(`${time}Z`), await weather.timeZoneAt(place)];
  return asUtc - zoneOffset(asUtc - zoneOffset(asUtc, zone), zone);
}

/** Planners stamp a point with when it was clicked, and devices without a clock with 1970. */
function findFault(stops: readonly Stop[], times: Times, now: number): string | undefined {
  const timed = stops.flatMap(({ km }, index) => {
    const time = times[index];
    return time === undefined ? [] : { km, time };
  });
  const [first, last] = [timed[0], timed.at(-1)];
  if (!first || !last) return undefined;
  for (const [index, { km, time }] of timed.entries()) {
    const previous = timed[index - 1] ?? first;
    if (time < previous.time) return 'they run backwards';
    const reach = (FASTEST * (time - previous.time)) / HOUR_MS;
    if (km - previous.km > reach) return 'nobody travels that fast';
  }
  if (last.time < now - HOUR_MS) return 'they have passed';
  const isFarOff = last.time - first.time > LONGEST_JOURNEY_MS || last.time > YEARS.last;
  return isFarOff ? 'they lie years away' : undefined;
}

/** A timetable that has a start is moved whole. */
function departAt(departure: number, [start, ...later]: Times): Times {
  if (departure < YEARS.first || departure > YEARS.last) {
    throw routeError('must lie in this century.', 'depart');
  }
  if (later.some((time) => start === undefined && time !== undefined && time <= departure)) {
    throw routeError('must be before the times in "route".', 'depart');
  }
  const shift = departure - (start ?? departure);
  return [departure, ...later.map((time) => (time === undefined ? time : time + shift))];
}

export async function fixTimes(
  stops: readonly Stop[],
  depart: string | undefined,
  { weather, clock }: Dependencies,
  warnings: Warning[],
): Promise<Stop[]> {
  let times: Times = await Promise.all(
    stops.map(async (stop) => (stop.time ? toInstant(stop.time, stop, weather) : undefined)),
  );
  const fault = findFault(stops, times, clock.now());
  if (fault) {
    const message = `The times in "route" were ignored: ${fault}. "speed" and "depart" apply.`;
    warnings.push({ code: 'times_ignored', field: 'route', message });
    times = [];
  }
  if (depart && stops[0]) times = departAt(await toInstant(depart, stops[0], weather), times);

  return stops.map((stop, index) => {
    const time = times[index];
    return { ...stop, time: time ? cleanTime(new Date(time).toISOString()) : undefined };
  });
}
