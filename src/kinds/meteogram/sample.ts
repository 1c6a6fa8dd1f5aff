import { HOUR_MS } from '../../core/time.ts';
import { round } from '../../core/units.ts';
import { nightsWithin } from '../../weather/sun.ts';
import type { Spec } from '../kind.ts';
import { DEFAULT_HOURS, type MeteogramSpec } from './fields.ts';
import { type Meteogram, periodOf, type Step } from './model.ts';

const PLACE = { lat: 50.09, lon: 14.42, timeZone: 'Europe/Prague' };
const START = { time: Date.parse('2026-04-13T08:00+02:00'), hour: 8 };
/** The hours repeat after this many, so that a long sample has weather all through. */
const CYCLE = 67;
/** By the hour from the start: mm, and the code. */
const WET_HOURS = new Map<number, [number, number]>([
  [7, [1.1, 61]],
  [8, [3.4, 63]],
  [9, [2.2, 63]],
  [32, [0.4, 80]],
  [33, [1.3, 80]],
  [34, [0.3, 80]],
]);
/** The sky of the dry hours, three at a time. */
const SKIES = [1, 2, 3, 3, 2, 1, 0, 0, 0, 1, 2, 2, 2, 1, 0, 0, 1, 3];

function sampleStep(index: number, hasBand: boolean): Step {
  const hour = index % CYCLE;
  const [precipitation = 0, wetCode] = WET_HOURS.get(hour) ?? [];
  const daylight = Math.cos(((START.hour + index - 15) / 24) * 2 * Math.PI);
  const coolingByRain = 3 * Math.exp(-(((hour - 9.5) / 2.5) ** 2));
  const temperature = round(11.5 + 6 * daylight + 3 * Math.sin(index / 24) - coolingByRain, 1);
  const windSpeed = round(12 + 5 * daylight + 26 * Math.exp(-(((hour - 8) / 3) ** 2)));
  const reach = 0.6 + index / 32;
  return {
    time: START.time + index * HOUR_MS,
    hours: 1,
    temperature,
    precipitation,
    code: wetCode ?? SKIES[Math.floor(hour / 3) % SKIES.length] ?? 0,
    windSpeed,
    windGusts: round(windSpeed * 1.5),
    windDirection: (200 + index * 4) % 360,
    p10: hasBand ? round(temperature - reach, 1) : null,
    p90: hasBand ? round(temperature + reach, 1) : null,
  };
}

export function sampleHours(hours: number, hasBand = false): Meteogram {
  const steps = Array.from({ length: hours }, (_, index) => sampleStep(index, hasBand));
  return {
    timeZone: PLACE.timeZone,
    steps,
    closing: sampleStep(hours, hasBand),
    now: START.time + HOUR_MS / 2,
    nights: nightsWithin(PLACE, periodOf(steps)),
  };
}

export function usual(spec: Spec<MeteogramSpec>): Meteogram {
  const { hours = DEFAULT_HOURS, band, calibration } = spec;
  const model = sampleHours(hours, band);
  return calibration ? { ...model, isCalibrated: true } : model;
}

export function missing(spec: Spec<MeteogramSpec>): Meteogram {
  const model = usual(spec);
  const nothing = { temperature: null, precipitation: null, code: null, p10: null, p90: null };
  const calm = { windSpeed: null, windGusts: null, windDirection: null };
  const steps = model.steps.map((step, index) =>
    index === 0 || index % 24 >= 16 ? { ...step, ...nothing, ...calm } : step,
  );
  return { ...model, steps };
}
