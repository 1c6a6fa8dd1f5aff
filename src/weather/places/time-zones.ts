import type { Coordinates } from './distance.ts';
import { findNearest } from './nearest-town.ts';
import { readGzipped, townsFolder, ZONE_REACH_KM, ZONES_FILE } from './town-files.ts';
import type { ZoneRow } from './town-files.ts';

const DATE_LINE_AT_SAMOA = -171.1;

/** The IANA time zone of any coordinates, at sea too. It asks no provider. */
export type TimeZoneAt = (point: Coordinates) => Promise<string>;

type ZonedPlace = Coordinates & { timeZone: string };

function readZonedPlaces(folder: string): ZonedPlace[] {
  const rows = JSON.parse(readGzipped(folder, ZONES_FILE).toString()) as ZoneRow[];
  return rows.map(([lat, lon, timeZone]) => ({ lat, lon, timeZone }));
}

async function readMap({ lat, lon }: Coordinates): Promise<string> {
  const { default: lookUp } = await import('@photostructure/tz-lookup');
  const zone = lookUp(lat, lon);
  // The map is too coarse to part the two Samoas, whose calendars are a day apart.
  return zone === 'Pacific/Apia' && lon > DATE_LINE_AT_SAMOA ? 'Pacific/Pago_Pago' : zone;
}

/** A coarse map, corrected near borders by the places there. Both load on first use. */
export function createTimeZoneFinder(folder = townsFolder()): TimeZoneAt {
  let places: ZonedPlace[] | undefined;
  return async (point) => {
    places ??= readZonedPlaces(folder);
    return findNearest(places, point, ZONE_REACH_KM)?.timeZone ?? (await readMap(point));
  };
}
