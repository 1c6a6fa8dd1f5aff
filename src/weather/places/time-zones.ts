import type { Coordinates } from './distance.ts';
import { findNearest } from './nearest-town.ts';
import { readGzipped, townsFolder, ZONE_REACH_KM, ZONES_FILE } from './town-files.ts';
import type { ZoneRow } from './town-files.ts';

const DATE_LINE_AT_SAMOA = -171.1;

/** The IANA time zone of any coordinates, at sea too. It asks no provider. */
export type TimeZoneAt = (point: Coordinates) => Promise<string>;

type ZonedPlace = Coordinates & { timeZone: string; isMapWrong: boolean };

interface Corrections {
  /** The places to which the map gives the wrong zone. */
  misplaced: ZonedPlace[];
  /** Those and their neighbours. */
  all: ZonedPlace[];
}

function readCorrections(folder: string): Corrections {
  const rows = JSON.parse(readGzipped(folder, ZONES_FILE).toString()) as ZoneRow[];
  const all = rows.map(([lat, lon, timeZone, isMapWrong]) => ({ lat, lon, timeZone, isMapWrong }));
  return { misplaced: all.filter(({ isMapWrong }) => isMapWrong), all };
}

async function readMap({ lat, lon }: Coordinates): Promise<string> {
  const { default: lookUp } = await import('@photostructure/tz-lookup');
  const zone = lookUp(lat, lon);
  // The map is too coarse to part the two Samoas, whose calendars are a day apart.
  return zone === 'Pacific/Apia' && lon > DATE_LINE_AT_SAMOA ? 'Pacific/Pago_Pago' : zone;
}

/** A coarse map, corrected near borders by the places there. Both load on first use. */
export function createTimeZoneFinder(folder = townsFolder()): TimeZoneAt {
  let corrections: Corrections | undefined;
  return async (point) => {
    const { misplaced, all } = (corrections ??= readCorrections(folder));
    const isNearFault = findNearest(misplaced, point, ZONE_REACH_KM) !== undefined;
    const nearest = isNearFault ? findNearest(all, point, ZONE_REACH_KM) : undefined;
    return nearest?.timeZone ?? (await readMap(point));
  };
}
