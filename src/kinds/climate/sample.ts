import { addDays } from '../../core/time.ts';
import { round } from '../../core/units.ts';
import type { Spec } from '../kind.ts';
import { DAYS_IN_YEAR, dayOfYear } from './calendar.ts';
import { type Climate, type ClimateDay, type ClimateSpec, DEFAULT_DAYS } from './model.ts';

const TODAY = '2026-04-13';
const WARMEST_DAY_OF_YEAR = 203;

function sampleDay(ago: number): ClimateDay {
  const date = addDays(TODAY, -ago);
  const season = Math.cos((2 * Math.PI * (dayOfYear(date) - WARMEST_DAY_OF_YEAR)) / DAYS_IN_YEAR);
  const normal = {
    high: 13.5 + 11.5 * season,
    low: 5 + 8.5 * season,
    precipitation: 1.6 + 0.7 * season,
  };
  // Waves whose lengths share no factor, so that no two weeks look alike.
  const anomaly = 2.2 + 4.2 * Math.sin(ago / 4.9) + 2 * Math.sin(ago / 1.3) - ago / 150;
  const cloud = Math.sin(ago * 1.9) + Math.sin(ago / 2.7);
  return {
    date,
    high: round(normal.high + anomaly - cloud, 1),
    low: round(normal.low + anomaly * 0.8 + cloud * 0.6, 1),
    precipitation: round(Math.max(0, cloud - 0.5) ** 2 * 5, 1),
    normal,
  };
}

function sampleDays(count: number): Climate {
  return { days: Array.from({ length: count }, (_, index) => sampleDay(count - index)) };
}

export function usual({ days = DEFAULT_DAYS }: Spec<ClimateSpec>): Climate {
  return sampleDays(days);
}

export function wholeYear(): Climate {
  return sampleDays(365);
}

export function missing(spec: Spec<ClimateSpec>): Climate {
  const nothing = { high: null, low: null, precipitation: null };
  return {
    days: usual(spec).days.map((day, index) => (index % 9 >= 6 ? { ...day, ...nothing } : day)),
  };
}
