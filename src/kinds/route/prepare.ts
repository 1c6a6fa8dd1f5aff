// The part of a mint that needs services: places are looked up, stops named and times fixed.
import type { Warning } from '../../core/errors.ts';
import { minBy } from '../../core/numbers.ts';
import { round, toMetric } from '../../core/units.ts';
import type { Weather } from '../../weather/index.ts';
import { locatePlace } from '../fields/place.ts';
import type { Dependencies, Spec } from '../kind.ts';
import { DEFAULT_SPEED, type Itinerary, type RouteSpec, type Stop } from './fields.ts';
import { routeForecast } from './forecast.ts';
import { shortenName, thinPlaces } from './thin.ts';
import { fixTimes } from './timetable.ts';

const TOWN_WITHIN_KM = 6;

async function locateAll({ route, lang }: Spec<RouteSpec>, weather: Weather): Promise<Itinerary> {
  if (!Array.isArray(route)) return route;
  const places = route.map(async (sent, index) => {
    if (typeof sent !== 'string') return sent;
    return (await locatePlace(sent, { lang, field: `route[${index}]` }, weather)).place;
  });
  return thinPlaces(await Promise.all(places));
}

/** A town names the stop that is nearest to it, and the start and the finish if they lie in it. */
function nameStops(stops: readonly Stop[], weather: Weather): Stop[] {
  const towns = stops.map((stop) =>
    stop.name ? undefined : weather.nearestTown(stop, TOWN_WITHIN_KM),
  );
  const ends = [towns[0], towns.at(-1)];
  const taken = [...stops, ...ends].map((place) => place?.name);
  return stops.map((stop, index) => {
    const town = towns[index];
    if (!town) return stop;
    const nearest = minBy(towns, (other) => (other?.id === town.id ? other.distanceKm : null));
    const isNamed = ends.includes(town) || (town === nearest && !taken.includes(town.name));
    return isNamed ? { ...stop, name: shortenName(town.name) } : stop;
  });
}

export async function prepare(
  spec: Spec<RouteSpec>,
  dependencies: Dependencies,
  warnings: Warning[],
): Promise<Spec<RouteSpec>> {
  const { weather } = dependencies;
  const { speed = DEFAULT_SPEED, depart, ...rest } = spec;
  weather.requireSource(routeForecast, 'kind');
  const { stops: located, heights } = await locateAll(spec, weather);
  const stops = await fixTimes(nameStops(located, weather), depart, dependencies, warnings);
  const kmPerHour = round(toMetric('distance', speed, spec.units), 3);
  return { ...rest, route: { stops, heights, kmPerHour } };
}
