import { z } from 'zod';
import { toUnits, type Units } from '../../core/units.ts';
import { measured } from '../fields/types.ts';
import type { ForecastDay } from './fields.ts';

export const daysData = z.array(
  z.strictObject({
    date: z.iso.date(),
    code: z.int().nullable(),
    high: measured,
    low: measured,
    precipitation_probability: measured.describe('Per cent.'),
  }),
);

export function daysDataOf(days: readonly ForecastDay[], units: Units): z.output<typeof daysData> {
  return days.map(({ date, code, high, low, precipitationProbability = null }) => ({
    date,
    code,
    high: toUnits('temperature', high, units, 1),
    low: toUnits('temperature', low, units, 1),
    precipitation_probability: precipitationProbability,
  }));
}
