import { MINUTE_MS, wallTime } from '../core/time.ts';
import type { Coordinates } from './coordinates.ts';
import type { Fetched } from './dataset.ts';
import type { Outlook } from './outlook.ts';
import type { Credit } from './providers/provider.ts';
import { isNight } from './sun.ts';

/** Short enough that the sun cannot set and rise again unseen, outside a few polar minutes. */
const LONGEST_REPORT_MS = 60 * MINUTE_MS;

/** A place's weather as it is to be shown now. `days` begin with the place's today. */
export interface Report extends Outlook {
  night: boolean;
  /** It is past its freshness, and newer data has not come. */
  stale: boolean;
  credit: Credit;
  fetchedAt: number;
  /** When the data is due again, the sun rises or sets, or the place's day turns. */
  freshUntil: number;
}

/** The first second after `from` at which `stateAt` differs, or `to` if it is the same then. */
function nextChange(stateAt: (instant: number) => unknown, from: number, to: number): number {
  const state = stateAt(from);
  if (stateAt(to) === state) return to;
  let same = Math.floor(from / 1000);
  let changed = Math.ceil(to / 1000);
  while (changed - same > 1) {
    const middle = Math.floor((same + changed) / 2);
    if (stateAt(middle * 1000) === state) same = middle;
    else changed = middle;
  }
  return Math.min(changed * 1000, to);
}

export function reportOf(fetched: Fetched<Outlook>, place: Coordinates, now: number): Report {
  const { data: outlook, credit, fetchedAt, freshUntil, stale } = fetched;
  const today = wallTime(now, outlook.timeZone).date;
  const coming = outlook.days.filter(({ date }) => date >= today);
  const sunAndDate = (instant: number): string =>
    `${isNight(place, instant)} ${wallTime(instant, outlook.timeZone).date}`;

  return {
    ...outlook,
    // A fresh reply that lies wholly in the past means that this host's clock is wrong.
    days: coming.length > 0 || stale ? coming : outlook.days,
    night: isNight(place, now),
    stale,
    credit,
    fetchedAt,
    freshUntil: nextChange(sunAndDate, now, Math.min(freshUntil, now + LONGEST_REPORT_MS)),
  };
}
