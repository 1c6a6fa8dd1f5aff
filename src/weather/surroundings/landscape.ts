import type { Landscape, Scenery, Season } from '../../core/scenery.ts';
import type { Coordinates } from '../coordinates.ts';
import { distanceKm } from '../places/distance.ts';
import type { CityRow } from '../places/town-files.ts';
import type { Climate } from './climate-map.ts';

const TROPIC_LATITUDE = 23.5;
/** How far from the equator a humid coast still has palms, as at Taipei and Brisbane. */
const PALM_COAST_LATITUDE = 28.5;
/** Beyond this a cold desert's towns have poplars, not date palms. */
const DATE_PALM_LATITUDE = 37;

/** A city is taken to be a disc with this many people to the square kilometre. */
const CITY_DENSITY = 3000;
/** No city's disc reaches further north or south. */
const CITY_REACH_DEGREES = 0.5;

export function isInCity(cities: readonly CityRow[], place: Coordinates): boolean {
  return cities
    .filter((city) => Math.abs(city[0] - place.lat) < CITY_REACH_DEGREES)
    .some(([lat, lon, population]) => {
      const radiusKm = Math.sqrt(population / CITY_DENSITY / Math.PI);
      return distanceKm(place, { lat, lon }) <= radiusKm;
    });
}

/** The landscape of a warm climate, or nothing where a lake or a city fits better. */
function warmLandscape(
  { zone, coastal }: Climate,
  latitude: number,
  inCity: boolean,
): Landscape | undefined {
  switch (zone) {
    case 'tropical':
      return 'tropical';
    case 'hot-desert':
      return 'desert';
    case 'cold-desert':
      return inCity && latitude > DATE_PALM_LATITUDE ? undefined : 'desert';
    case 'hot-steppe':
      if (coastal && latitude < PALM_COAST_LATITUDE) return 'tropical';
      return inCity ? undefined : 'desert';
    case 'subtropical':
    case 'sea':
      return latitude < (coastal ? PALM_COAST_LATITUDE : TROPIC_LATITUDE) ? 'tropical' : undefined;
    default:
      return undefined;
  }
}

export function landscapeOf(
  place: Coordinates,
  climate: Climate,
  inCity: boolean,
  season: Season,
): Omit<Scenery, 'season'> {
  // The warm landscapes have no snow, so a desert under it is drawn as any other cold land.
  const warm = season !== 'winter' && warmLandscape(climate, Math.abs(place.lat), inCity);
  if (!warm) return { landscape: inCity ? 'city' : 'lake' };
  return inCity ? { landscape: warm, skyline: true } : { landscape: warm };
}
