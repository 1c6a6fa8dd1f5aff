import { HOUR_MS } from '../../core/time.ts';
import type { Spec } from '../kind.ts';
import type { AirSpec } from './load.ts';
import type { Air } from './model.ts';

const START = Date.parse('2026-06-12T10:00+02:00');
/** A summer's day of ozone, on the European scale. */
const OZONE_DAY = [
  47, 53, 58, 63, 67, 69, 66, 59, 54, 48, 42, 37, 33, 29, 26, 23, 20, 18, 17, 17, 19, 24, 31, 38,
];
/** Roughly what the same air reads on the US scale. */
const US_FACTOR = 1.7;
const SMOKE_FACTOR = 4.6;

function hoursOf(factor: number): Air['hours'] {
  return OZONE_DAY.map((index, hour) => ({
    time: START + hour * HOUR_MS,
    index: Math.round(index * factor),
  }));
}

export function usual({ scale = 'eu' }: Spec<AirSpec>): Air {
  const factor = scale === 'us' ? US_FACTOR : 1;
  return {
    scale,
    timeZone: 'Europe/Prague',
    hours: hoursOf(factor),
    pollutants: [
      { name: 'ozone', index: Math.round(47 * factor), concentration: 107 },
      { name: 'pm2_5', index: Math.round(29 * factor), concentration: 9.5 },
      { name: 'pm10', index: 22, concentration: 18 },
      { name: 'nitrogen_dioxide', index: 16, concentration: 8 },
      { name: 'sulphur_dioxide', index: 2, concentration: 2 },
    ],
    pollen: [
      { plant: 'grass', grains: 64 },
      { plant: 'birch', grains: 3 },
      { plant: 'alder', grains: 0 },
      { plant: 'mugwort', grains: 7 },
      { plant: 'ragweed', grains: 0 },
      { plant: 'olive', grains: 0 },
    ],
  };
}

export function missing(spec: Spec<AirSpec>): Air {
  const air = usual(spec);
  return {
    ...air,
    hours: air.hours.map((hour, at) => (at % 12 < 2 ? { ...hour, index: null } : hour)),
    pollutants: air.pollutants.map((one) => ({ ...one, index: null, concentration: null })),
    pollen: [],
  };
}

/** The smoke of a wildfire, in a place without a forecast of pollen. */
export function smoke(): Air {
  const hours = hoursOf(SMOKE_FACTOR);
  const lastFirst = hours.map((hour, at) => ({ ...hour, index: hours.at(-1 - at)?.index ?? null }));
  return {
    scale: 'us',
    timeZone: 'Europe/Prague',
    hours: lastFirst,
    pollutants: [
      { name: 'pm2_5', index: 175, concentration: 89 },
      { name: 'pm10', index: 84, concentration: 121 },
      { name: 'ozone', index: 41, concentration: 88 },
      { name: 'carbon_monoxide', index: 14, concentration: 1420 },
      { name: 'nitrogen_dioxide', index: 11, concentration: 22 },
      { name: 'sulphur_dioxide', index: 2, concentration: 4 },
    ],
    pollen: [],
  };
}

export function uncovered(spec: Spec<AirSpec>): Air {
  return { ...usual(spec), hours: [], pollutants: [], pollen: [] };
}
