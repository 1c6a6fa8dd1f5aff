import { clamp } from '../../core/numbers.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/time.ts';
import { placeKey } from '../../weather/index.ts';
import type { Dependencies, Loaded, Spec } from '../kind.ts';
import { DEFAULT_SPEED, type RouteSpec } from './fields.ts';
import { MOST_DAYS, PAST_HOURS, routeForecast, STALE_HOURS } from './forecast.ts';
import { type Journey, journeyOf } from './model.ts';
import { type Arrival, scheduleStops } from './schedule.ts';

/** With fixed times, the present only decides which day is "tomorrow". */
const FIXED_NOW_STEP_MS = 15 * MINUTE_MS;
/** Stale data must still reach the finish, with a stamp to end its hour. */
const SPARE_MS = (STALE_HOURS + 2) * HOUR_MS;

function isWithinForecast({ time }: Arrival, now: number): boolean {
  return time > now - PAST_HOURS * HOUR_MS && time < now + MOST_DAYS * DAY_MS;
}

export async function load(
  { route }: Spec<RouteSpec>,
  { weather, clock }: Dependencies,
): Promise<Loaded<Journey>> {
  if (Array.isArray(route)) throw new TypeError('This route has places to look up.');
  const step = route.stops.some(({ time }) => time) ? FIXED_NOW_STEP_MS : MINUTE_MS;
  const now = Math.floor(clock.now() / step) * step;
  const arrivals = scheduleStops(route.stops, route.kmPerHour ?? DEFAULT_SPEED, now);

  // Each place costs a call, so a loop's start is asked for once, and a journey out of reach never.
  const places = [...new Map(arrivals.map((stop) => [placeKey(stop), stop])).values()];
  const finish = Math.max(...arrivals.map(({ time }) => time));
  const days = clamp(Math.ceil((finish + SPARE_MS - now) / DAY_MS), 1, MOST_DAYS);
  const fetched = arrivals.some((arrival) => isWithinForecast(arrival, now))
    ? await weather.load(routeForecast, { places, days })
    : undefined;

  const keys = places.map(placeKey);
  const stops = await Promise.all(
    arrivals.map(async (arrival) => {
      const forecast = fetched?.data[keys.indexOf(placeKey(arrival))];
      if (forecast) return { arrival, forecast };
      return { arrival, forecast: { timeZone: await weather.timeZoneAt(arrival), steps: [] } };
    }),
  );
  return {
    model: journeyOf(stops, now, route.heights),
    sources: fetched && [fetched],
    timeZone: stops[0]?.forecast.timeZone,
    changesAt: now + step,
  };
}
