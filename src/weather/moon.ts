import { getMoonIllumination } from 'suncalc';
import { type Moon, MOON_PHASES } from '../core/scenery.ts';
import type { Coordinates } from './coordinates.ts';

/** The nearest of the drawn phases, the right way round for the place. */
export function moonAt({ lat }: Coordinates, instant: number): Moon {
  const { phase } = getMoonIllumination(new Date(instant));
  return { phase: Math.round(phase * MOON_PHASES) % MOON_PHASES, southern: lat < 0 };
}
