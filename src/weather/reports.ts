import type { Clock } from '../core/clock.ts';
import type { Load } from './cache/loader.ts';
import { roundedPlace, type Coordinates } from './coordinates.ts';
import type { Fetched } from './dataset.ts';
import { outlook } from './datasets/outlook.ts';
import type { Outlook } from './outlook.ts';
import { reportOf, type Report } from './report.ts';

/** Rejects with `weather_unavailable` when there is nothing true to show. */
export type GetReport = (place: Coordinates) => Promise<Report>;

export function createReports(load: Load, clock: Clock): GetReport {
  // Working out the sun and the calendar costs more than the rest of a render.
  const latest = new WeakMap<Fetched<Outlook>, { report: Report; since: number }>();

  return async (place) => {
    const fetched = await load(outlook, place);
    const now = clock.now();
    const kept = latest.get(fetched);
    if (kept && kept.since <= now && now < kept.report.freshUntil) return kept.report;

    const report = reportOf(fetched, roundedPlace(place), now);
    latest.set(fetched, { report, since: now });
    return report;
  };
}
