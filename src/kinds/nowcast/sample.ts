import { MINUTE_MS } from '../../core/time.ts';
import type { Nowcast, Step } from './model.ts';

const START = Date.parse('2026-04-13T14:15+02:00');
const SHOWER = [0.2, 0.5, 0.9, 1.6, 2.4, 3.3, 4.1, 3.8, 2.9, 2.1, 1.2, 0.6, 0.3];
const dryFor = (count: number): number[] => new Array<number>(count).fill(0);

function sample(
  source: Nowcast['source'],
  rates: (number | null)[],
  form: Step['form'] = 'rain',
): Nowcast {
  const length = (source === 'radar' ? 5 : 15) * MINUTE_MS;
  const steps = rates.map((rate, index) => {
    const start = START + index * length;
    return { start, end: start + length, rate, form };
  });
  return { source, timeZone: 'Europe/Oslo', steps };
}

export function usual(): Nowcast {
  return sample('radar', [...dryFor(7), ...SHOWER, ...dryFor(3)]);
}

export function missing(): Nowcast {
  return sample('model', [0, 0, 0, null, null, null, null, 0, 0]);
}

export function downpour(): Nowcast {
  return sample('model', [6.4, 14, 9.2, 3.6, 0.8, 0, 0, 0.4, 0]);
}

export function snow(): Nowcast {
  return sample('model', [0, 0, 0, 0.4, 0.8, 1.2, 1.2, 1.6, 1.2], 'snow');
}

export function dry(): Nowcast {
  return sample('radar', dryFor(23));
}

export function notCovered(): Nowcast {
  return sample(null, []);
}
