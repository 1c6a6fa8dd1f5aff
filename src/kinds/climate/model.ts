import { known, mean, sum } from '../../core/numbers.ts';
import { addDays, wallTime } from '../../core/time.ts';
import { placeOf } from '../fields/place.ts';
import type { Dependencies, Loaded, Spec } from '../kind.ts';
import { dayOfYear, partOf } from './calendar.ts';
import { type DayValues, normals, pastDays } from './datasets.ts';
import { createNormalFinder } from './smooth.ts';

export const DEFAULT_DAYS = 30;

export interface ClimateSpec {
  days?: number;
}

export interface ClimateDay extends DayValues {
  date: string;
  normal: DayValues;
}

export interface Climate {
  /** Up to the place's yesterday. */
  days: readonly ClimateDay[];
}

/** In K: the middle of a day's high and low, less that of its normal. */
export function anomalyOf({ high, low, normal }: Omit<ClimateDay, 'date'>): number | null {
  if (high === null || low === null || normal.high === null || normal.low === null) return null;
  return (high + low - normal.high - normal.low) / 2;
}

export function meanAnomaly({ days }: Climate): number | null {
  return mean(days.map(anomalyOf));
}

/** Both totals are over the same days: those that have both. */
export function precipitationTotals({
  days,
}: Climate): { fallen: number; normal: number } | undefined {
  const measured = days.filter(
    ({ precipitation, normal }) => precipitation !== null && normal.precipitation !== null,
  );
  if (measured.length === 0) return undefined;
  return {
    fallen: sum(known(measured.map((day) => day.precipitation))),
    normal: sum(known(measured.map((day) => day.normal.precipitation))),
  };
}

export async function load(
  spec: Spec<ClimateSpec>,
  { weather, clock }: Dependencies,
): Promise<Loaded<Climate>> {
  const { days: count = DEFAULT_DAYS } = spec;
  const place = placeOf(spec);
  const today = wallTime(clock.now(), await weather.timeZoneAt(place)).date;
  const parts = new Set(
    Array.from({ length: count }, (_, ago) => partOf(addDays(today, -1 - ago))),
  );
  const [past, ...means] = await Promise.all([
    weather.load(pastDays, { ...place, days: count }),
    ...[...parts].map((part) => weather.load(normals, { ...place, part })),
  ]);

  const normalOn = createNormalFinder(means.flatMap(({ data }) => data));
  const days = past.data.days.map((day) => ({ ...day, normal: normalOn(dayOfYear(day.date)) }));
  // The normals have the same credit, and their age says nothing about the graphic's.
  return { model: { days }, sources: [past], timeZone: past.data.timeZone };
}
