// Seeded forecasts and observations of a station that does not exist. Tests use them too.
import type { Pair } from '../../src/calibration/statistics/pairs.ts';
import { DAY_MS, HOUR_MS } from '../../src/core/time.ts';

export interface Recipe {
  start?: string;
  days?: number;
  stepHours?: number;
  leads?: number[];
  /** How much warmer the station is than the forecast. */
  bias?: (time: number) => number;
  /** The true error's standard deviation, as a multiple of the ensemble's spread. */
  inflation?: number;
}

export const yearWave = (time: number): number =>
  Math.cos((2 * Math.PI * time) / (365.2425 * DAY_MS));
export const dayWave = (time: number): number => Math.cos((2 * Math.PI * time) / DAY_MS);

/** Park and Miller's generator, through the Box–Muller transform. */
function createGaussian(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 20_260_413;
  const uniform = (): number => (state = (state * 48_271) % modulus) / modulus;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** Each longer lead knows less of the weather than the one before it, and its spread says so. */
export function makeUpPairs(recipe: Recipe = {}): Pair[] {
  const { start = '2024-01-01', days = 60, stepHours = 6, leads = [24, 48] } = recipe;
  const { bias = () => 3, inflation = 2 } = recipe;
  const gaussian = createGaussian();
  const pairs: Pair[] = [];
  for (let hour = 0; hour < days * 24; hour += stepHours) {
    const time = Date.parse(start) + hour * HOUR_MS;
    const doubt = 0.4 * Math.exp(0.3 * gaussian());
    let value = 10 - 8 * yearWave(time) - 4 * dayWave(time) + 4 * gaussian();
    const ofTime = leads.toReversed().map((leadHours, index) => {
      const forecast = {
        time,
        leadHours,
        mean: value,
        spread: doubt * Math.sqrt(leads.length - index),
      };
      value += inflation * doubt * gaussian();
      return forecast;
    });
    pairs.push(...ofTime.map((forecast) => ({ ...forecast, observed: value + bias(time) })));
  }
  return pairs;
}

/** One file that serves as observations and as forecasts. */
export function toCsv(pairs: readonly Pair[]): string {
  const rows = pairs.map(({ time, leadHours, observed, mean, spread }) => {
    const degrees = [observed, mean, spread].map((value) => value?.toFixed(2));
    return [new Date(time).toISOString(), leadHours, ...degrees].join(',');
  });
  return ['time,lead_hours,obs,mean,sd', ...rows].join('\n');
}
