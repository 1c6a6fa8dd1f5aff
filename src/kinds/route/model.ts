import { HOUR_MS, type Period } from '../../core/time.ts';
import type { HourlyForecast, HourlyStep } from '../../weather/index.ts';
import { isNight } from '../../weather/sun.ts';
import { temperatureAt } from '../meteogram/model.ts';
import { interpolate, RADIANS } from './measure.ts';
import type { Arrival } from './schedule.ts';

/** Bounds the drawing of a journey of many days. */
const MOST_STRETCHES = 96;

/** The weather that a traveller meets. */
export interface Conditions {
  temperature: number | null;
  /** In mm an hour. */
  precipitation: number | null;
  code: number | null;
  windSpeed: number | null;
  windGusts: number | null;
  windDirection: number | null;
  /** The part of the wind against the direction of travel. */
  headwind: number | null;
  isNight: boolean;
}

export interface Visit extends Arrival, Conditions {
  timeZone: string;
}

/** A piece of the way, with the weather of the nearer stop at the time when it is travelled. */
export interface Stretch extends Conditions, Period {
  fromKm: number;
  toKm: number;
  /** The index of that stop. */
  stop: number;
}

export interface Journey {
  now: number;
  stops: readonly Visit[];
  stretches: readonly Stretch[];
  heights?: readonly number[];
  /** Set when the journey ends after the forecast does, or before it begins. */
  outside?: 'beyond' | 'past';
}

export interface ForecastStop {
  arrival: Arrival;
  forecast: HourlyForecast;
}

function stepAt(steps: readonly HourlyStep[], time: number): HourlyStep | undefined {
  return steps.find((step) => step.time <= time && time < step.time + HOUR_MS);
}

function conditionsAt(
  { arrival, forecast: { steps } }: ForecastStop,
  time: number,
  bearing: number | undefined,
): Conditions {
  const hour = stepAt(steps, time);
  // The wind is that of an instant, so the nearest full hour has it.
  const wind = hour && (stepAt(steps, time + HOUR_MS / 2) ?? hour);
  const { windSpeed = null, windDirection = null } = wind ?? {};
  const hasWind = windSpeed !== null && windDirection !== null && bearing !== undefined;
  return {
    temperature: hour ? temperatureAt(steps, time) : null,
    precipitation: hour?.precipitation ?? null,
    code: hour?.code ?? null,
    windSpeed,
    windGusts: hour?.windGusts ?? null,
    windDirection,
    headwind: hasWind ? windSpeed * Math.cos((windDirection - bearing) * RADIANS) : null,
    isNight: isNight(arrival, time),
  };
}

/** Splits each leg into an even number of stretches, of an hour at most where they fit. */
function splitLegs(stops: readonly ForecastStop[]): Stretch[] {
  const mostPairs = Math.floor(MOST_STRETCHES / 2 / (stops.length - 1));
  return stops.flatMap((from, leg) => {
    const to = stops[leg + 1];
    if (!to) return [];
    const [left, reached] = [from.arrival, to.arrival];
    const hours = (reached.time - left.time) / HOUR_MS;
    const count = 2 * Math.min(mostPairs, Math.max(1, Math.ceil(hours / 2)));
    const timeAt = (index: number): number =>
      Math.round(interpolate(left.time, reached.time, index / count));
    return Array.from({ length: count }, (_, index) => {
      const isFirstHalf = index < count / 2;
      return {
        ...conditionsAt(isFirstHalf ? from : to, timeAt(index + 0.5), left.bearing),
        fromKm: interpolate(left.km, reached.km, index / count),
        toKm: interpolate(left.km, reached.km, (index + 1) / count),
        start: timeAt(index),
        end: timeAt(index + 1),
        stop: isFirstHalf ? leg : leg + 1,
      };
    });
  });
}

function findOutside(stops: readonly ForecastStop[], now: number): Journey['outside'] {
  const finish = stops.at(-1);
  if (!finish) return undefined;
  const { time } = finish.arrival;
  const hours = stops.flatMap(({ forecast }) => forecast.steps.map((step) => step.time));
  if (time < Math.min(now, ...hours)) return 'past';
  return time >= Math.max(now, ...hours) + HOUR_MS ? 'beyond' : undefined;
}

export function journeyOf(
  stops: readonly ForecastStop[],
  now: number,
  heights?: readonly number[],
): Journey {
  const visits = stops.map((stop) => ({
    ...stop.arrival,
    ...conditionsAt(stop, stop.arrival.time, stop.arrival.bearing),
    timeZone: stop.forecast.timeZone,
  }));
  const outside = findOutside(stops, now);
  return { now, stops: visits, stretches: splitLegs(stops), heights, outside };
}
