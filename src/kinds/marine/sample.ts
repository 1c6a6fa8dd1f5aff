import { HOUR_MS } from '../../core/time.ts';
import { round } from '../../core/units.ts';
import type { Spec } from '../kind.ts';
import { DEFAULT_HOURS, type Marine, marineAt, type MarineSpec } from './model.ts';
import { NO_WIND, type SeaHour } from './model.ts';

const PLACE = { lat: 43.48, lon: -1.57 };
const TIME_ZONE = 'Europe/Paris';
const START = Date.parse('2026-09-18T08:00+02:00');
/** In hours: the moon's tide, and the time after which the sample's weather repeats. */
const TIDE_PERIOD = 12.42;
const CYCLE = 76;
const MARGIN_HOURS = 4;

const INLAND: Marine = { timeZone: TIME_ZONE, now: START, hours: [], tides: [], nights: [] };

/** A front passes, and its swell follows it. */
function sampleHour(index: number, strength: number): SeaHour {
  const rise = (at: number, width: number): number =>
    Math.exp(-((((index % CYCLE) - at) / width) ** 2));
  const [front, groundSwell] = [rise(21, 7), rise(29, 12)];
  const swell = strength * (1 + 1.3 * groundSwell);
  const speed = strength * (15 + 29 * front + 3 * Math.sin(index / 3));
  const phase = ((index - 3.3) / TIDE_PERIOD) * 2 * Math.PI;
  return {
    time: START + index * HOUR_MS,
    waves: {
      height: round(Math.hypot(swell, strength * (0.7 + 1.4 * front)), 2),
      period: round(8 + 2 * groundSwell, 1),
      direction: 285,
    },
    swell: {
      height: round(swell, 2),
      period: round(10 + 4 * groundSwell, 1),
      direction: round(295 + 15 * groundSwell),
    },
    wind: {
      speed: round(speed),
      gusts: round(speed * 1.4),
      direction: round(200 + 2.4 * (index % CYCLE)) % 360,
    },
    temperature: 19.4,
    level: round(1.4 * Math.cos(phase) + 0.2 * Math.cos(phase / 2), 2),
  };
}

function sampleOf(
  { hours: count = DEFAULT_HOURS }: MarineSpec,
  hourAt: (index: number) => SeaHour,
): Marine {
  const length = count + 2 * MARGIN_HOURS;
  const hours = Array.from({ length }, (_, index) => hourAt(index - MARGIN_HOURS));
  const view = { place: PLACE, now: START + HOUR_MS / 2, count };
  return marineAt({ timeZone: TIME_ZONE, hours }, hours, view) ?? INLAND;
}

export function usual(spec: Spec<MarineSpec>): Marine {
  return sampleOf(spec, (index) => sampleHour(index, 1));
}

export function gale(spec: Spec<MarineSpec>): Marine {
  return sampleOf(spec, (index) => sampleHour(index, 1.8));
}

/** A small sea without tides, while the wind is unavailable. */
export function wavesOnly(spec: Spec<MarineSpec>): Marine {
  return sampleOf(spec, (index) => ({ ...sampleHour(index, 0.15), wind: NO_WIND, level: null }));
}

export function missing(spec: Spec<MarineSpec>): Marine {
  const waves = { height: null, period: null, direction: null };
  const nothing = { waves, swell: waves, wind: NO_WIND, temperature: null, level: null };
  return sampleOf(spec, (index) => ({
    ...sampleHour(index, 1),
    ...((index === 0 || index % 24 >= 17) && nothing),
  }));
}

export function inland(): Marine {
  return INLAND;
}
