import { known, sum } from '../../core/numbers.ts';
import { HOUR_MS } from '../../core/time.ts';
import { round } from '../../core/units.ts';
import { type AirQuality, HOURS_SHOWN, type PollutantName } from './dataset.ts';
import type { Pollen } from './pollen.ts';
import type { ScaleName } from './scales.ts';

/** Pollen comes in bursts, so a mean of fewer hours would not stand for a day. */
const LEAST_POLLEN_HOURS = 18;

export interface AirHour {
  time: number;
  index: number | null;
}

export interface Pollutant {
  name: PollutantName;
  /** On the model's scale. */
  index: number | null;
  /** In µg/m³. */
  concentration: number | null;
}

export interface Air {
  scale: ScaleName;
  timeZone: string;
  /** From the present one. A place that is not covered has none. */
  hours: AirHour[];
  /** In the present hour, the worst first. */
  pollutants: Pollutant[];
  /** Empty where there is no forecast of it. */
  pollen: Pollen[];
}

export function presentIndex({ hours }: Air): number | null {
  return hours[0]?.index ?? null;
}

/** The one that sets the index. If that one is missing, no other takes the blame. */
export function worstPollutant(air: Air): Pollutant | undefined {
  const [worst] = air.pollutants;
  const [own, whole] = [worst?.index ?? null, presentIndex(air)];
  // The two are rounded apart.
  return own !== null && whole !== null && own >= whole - 1 ? worst : undefined;
}

/** The 24 hours from the one that holds `now`. Absent if the data has run out. */
export function airAt(data: AirQuality, scale: ScaleName, now: number): Air | undefined {
  const first = data.times.findIndex((time) => time + HOUR_MS > now);
  if (first < 0) return undefined;
  const coming = <Value>(values: Value[]): Value[] => values.slice(first, first + HOURS_SHOWN);
  const indices = coming(data.indices);
  if (known(indices).length === 0) return undefined;

  const pollutants = data.pollutants.map((pollutant) => ({
    name: pollutant.name,
    index: pollutant.indices[first] ?? null,
    concentration: pollutant.concentrations[first] ?? null,
  }));
  return {
    scale,
    timeZone: data.timeZone,
    hours: coming(data.times).map((time, hour) => ({ time, index: indices[hour] ?? null })),
    pollutants: pollutants.sort((a, b) => (b.index ?? -1) - (a.index ?? -1)),
    pollen: data.pollen.flatMap(({ plant, grains }) => {
      const counts = known(coming(grains));
      if (counts.length < LEAST_POLLEN_HOURS) return [];
      return { plant, grains: round(sum(counts) / counts.length, 1) };
    }),
  };
}
