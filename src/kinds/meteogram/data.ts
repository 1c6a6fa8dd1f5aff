import { z } from 'zod';
import { isoInZone } from '../../core/time.ts';
import { toUnits, type Units } from '../../core/units.ts';
import { isoTime, measured } from '../fields/types.ts';
import type { Meteogram } from './model.ts';

export const hoursData = z.array(
  z.strictObject({
    time: isoTime.describe('The start of a step. It lasts until the next one’s.'),
    temperature: measured,
    precipitation: measured.describe('What falls in the step.'),
    code: z.int().nullable(),
    wind_speed: measured,
    wind_direction: measured.describe('Where it comes from, in degrees.'),
    p10: measured.describe('The lower edge of the band, if there is one.'),
    p90: measured,
  }),
);

export function hoursDataOf(
  { steps, timeZone }: Meteogram,
  units: Units,
): z.output<typeof hoursData> {
  return steps.map((step) => ({
    time: isoInZone(step.time, timeZone),
    temperature: toUnits('temperature', step.temperature, units, 1),
    precipitation: toUnits('precipitation', step.precipitation, units, units === 'us' ? 3 : 1),
    code: step.code,
    wind_speed: toUnits('wind', step.windSpeed, units, 1),
    wind_direction: step.windDirection,
    p10: toUnits('temperature', step.p10, units, 1),
    p90: toUnits('temperature', step.p90, units, 1),
  }));
}
