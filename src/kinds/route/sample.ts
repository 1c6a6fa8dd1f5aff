import { HOUR_MS } from '../../core/time.ts';
import { round } from '../../core/units.ts';
import type { HourlyStep } from '../../weather/index.ts';
import { PROFILE_POINTS, type Stop } from './fields.ts';
import { interpolate, lengthOf, locate } from './measure.ts';
import { type Journey, journeyOf } from './model.ts';
import { scheduleStops } from './schedule.ts';

const MORNING = Date.parse('2026-06-13T08:00+02:00');
const TIME_ZONE = 'Europe/Berlin';

const STOPS: readonly Stop[] = [
  { name: 'Freiburg', lat: 48, lon: 7.85, km: 0, bearing: 118 },
  { name: 'Hinterzarten', lat: 47.91, lon: 8.11, km: 27, bearing: 119 },
  { name: 'Bonndorf', lat: 47.82, lon: 8.34, km: 60, bearing: 121 },
  { name: 'Schaffhausen', lat: 47.7, lon: 8.63, km: 86, bearing: 104 },
  { name: 'Stein am Rhein', lat: 47.66, lon: 8.86, km: 111, bearing: 90 },
  { name: 'Konstanz', lat: 47.66, lon: 9.18, km: 138, bearing: 90 },
];

/** Heights in metres, by km. */
const TERRAIN = Object.entries({
  0: 280,
  12: 390,
  27: 890,
  35: 850,
  44: 980,
  60: 845,
  70: 470,
  78: 560,
  86: 400,
  98: 440,
  111: 405,
  124: 450,
  138: 400,
}).map(([km, height]) => ({ km: Number(km), height }));

/** Hour by hour from the morning: °C, mm, the code, and the wind's km/h and direction. */
const HOURS = [
  [17, 0, 0, 12, 290],
  [15, 0, 1, 15, 295],
  [14, 0, 2, 13, 270],
  [12, 1.2, 61, 14, 205],
  [14, 3.1, 63, 26, 125],
  [18, 0, 3, 22, 110],
  [21, 0, 2, 12, 95],
  [23, 0, 1, 9, 90],
] as const;

function sampleHeights(): number[] {
  return Array.from({ length: PROFILE_POINTS }, (_, index) => {
    const { before, after, share } = locate(
      TERRAIN,
      (index * lengthOf(STOPS)) / (PROFILE_POINTS - 1),
    );
    const eased = (1 - Math.cos(share * Math.PI)) / 2;
    return round(interpolate(before.height, after.height, eased) + 9 * Math.sin(index * 1.7));
  });
}

function sampleSteps(start: number): HourlyStep[] {
  return HOURS.map(([temperature, precipitation, code, windSpeed, windDirection], index) => ({
    time: start + index * HOUR_MS,
    hours: 1,
    temperature,
    precipitation,
    code,
    windSpeed,
    windGusts: round(windSpeed * 1.6),
    windDirection,
    p10: null,
    p90: null,
  }));
}

function travel(steps: HourlyStep[], heights?: number[], stops = STOPS): Journey {
  const start = steps[0]?.time ?? MORNING;
  const forecast = { timeZone: TIME_ZONE, steps };
  const arrivals = scheduleStops(stops, 20, start);
  return journeyOf(
    arrivals.map((arrival) => ({ arrival, forecast })),
    start,
    heights,
  );
}

export function usual(): Journey {
  return travel(sampleSteps(MORNING), sampleHeights());
}

/** Without heights or names, through a snowy night. */
export function unnamed(): Journey {
  const steps = sampleSteps(MORNING + 12 * HOUR_MS).map((step) => ({
    ...step,
    temperature: (step.temperature ?? 0) - 19,
    code: step.precipitation ? 73 : step.code,
  }));
  const stops = STOPS.map((stop) => ({ ...stop, name: undefined }));
  return travel(steps, undefined, stops);
}

export function beyond(): Journey {
  return travel(sampleSteps(MORNING).slice(0, 3), sampleHeights());
}

export function missing(): Journey {
  const nothing = { temperature: null, precipitation: null, code: null };
  const noWind = { windSpeed: null, windGusts: null, windDirection: null };
  const steps = sampleSteps(MORNING).map((step, index) =>
    index === 0 || index === 5 || index === 6 ? { ...step, ...nothing, ...noWind } : step,
  );
  return travel(steps);
}
