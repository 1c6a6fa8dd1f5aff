import { MINUTE_MS, wallClock } from './calendar.ts';
import type { Coordinates, Outlook } from './outlook.ts';
import { PROVIDERS, type Answer } from './providers/index.ts';
import { isNight } from './sun.ts';

/** Short enough that the sun cannot set and rise again unseen, outside a few polar minutes. */
const LONGEST_REPORT_MS = 60 * MINUTE_MS;

/** A place's weather as it is to be shown now. `days` begin with the place's today. */
export interface Report extends Outlook {
  night: boolean;
  /** Every provider has failed since this was fetched. */
  stale: boolean;
  credit: { text: string; url: string };
  /** When the data is due again, the sun rises or sets, or the place's day turns. */
  freshUntil: number;
}

interface Moment {
  now: number;
  dueAt: number;
  stale: boolean;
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

export function reportOf(answer: Answer, place: Coordinates, moment: Moment): Report {
  const { outlook, provider } = answer;
  const { now, dueAt, stale } = moment;
  const wallTime = wallClock(outlook.timeZone);
  const today = wallTime(now).date;
  const coming = outlook.days.filter(({ date }) => date >= today);
  const sunAndDate = (instant: number): string =>
    `${isNight(place, instant)} ${wallTime(instant).date}`;

  return {
    ...outlook,
    // A fresh reply that lies wholly in the past means that this host's clock is wrong.
    days: coming.length > 0 || stale ? coming : outlook.days,
    night: isNight(place, now),
    stale,
    credit: PROVIDERS[provider].credit,
    freshUntil: nextChange(sunAndDate, now, Math.min(dueAt, now + LONGEST_REPORT_MS)),
  };
}
