import zoneOnMap from '@photostructure/tz-lookup';
import { findNearest } from '../../src/weather/places/nearest-town.ts';
import { ZONE_REACH_KM, type ZoneRow } from '../../src/weather/places/town-files.ts';
import type { GeoName } from './geonames.ts';

/**
 * The places to which the coarse map gives the wrong time zone, and their neighbours, without
 * which a correction would reach across the border. `places` run from south to north.
 */
export function listZoneCorrections(places: readonly GeoName[]): ZoneRow[] {
  const listedZones = new Set(places.map(({ timeZone }) => timeZone));
  const zoned = places.map(({ lat, lon, timeZone }) => {
    const mapped = zoneOnMap(lat, lon);
    // The map is newer than the list, and right about a zone that the list has never heard of.
    return { lat, lon, mapped, timeZone: listedZones.has(mapped) ? timeZone : mapped };
  });
  const misplaced = zoned.filter(({ mapped, timeZone }) => timeZone && mapped !== timeZone);
  return zoned
    .filter((place) => place.timeZone && findNearest(misplaced, place, 2 * ZONE_REACH_KM))
    .map(({ lat, lon, mapped, timeZone }) => [lat, lon, timeZone, mapped !== timeZone]);
}
