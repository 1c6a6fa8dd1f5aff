import { z } from 'zod';
import { isoInZone } from '../../core/time.ts';
import { isoTime, measured } from '../fields/types.ts';
import { POLLUTANTS } from './dataset.ts';
import { type Air, presentIndex, worstPollutant } from './model.ts';
import { PLANTS, POLLEN_LEVELS, pollenLevelOf, pollenScaleOf } from './pollen.ts';
import { BAND_NAMES, bandOf, SCALE_NAMES } from './scales.ts';

const band = z.enum(BAND_NAMES).nullable();

export const airData = z.strictObject({
  scale: z.enum(SCALE_NAMES),
  index: measured.describe('In the present hour, as are `band` and the pollutants.'),
  band,
  color: z.string().nullable().describe('The band’s official colour.'),
  worst_pollutant: z.enum(POLLUTANTS).nullable(),
  pollutants: z.array(
    z.strictObject({
      name: z.enum(POLLUTANTS),
      index: measured,
      band,
      concentration: measured.describe('In µg/m³, whatever `units` is.'),
    }),
  ),
  hours: z.array(z.strictObject({ time: isoTime, index: measured, band })),
  pollen: z
    .array(
      z.strictObject({
        plant: z.enum(PLANTS),
        grains: z.number().describe('In a cubic metre: the mean of the next 24 hours.'),
        level: z.enum(POLLEN_LEVELS),
        scale: z.string().describe('Whose classes `level` follows.'),
      }),
    )
    .describe('Empty outside Europe.'),
});

export function airDataOf(air: Air): z.output<typeof airData> {
  const { scale, timeZone } = air;
  const nameOf = (index: number | null): z.output<typeof band> =>
    index === null ? null : bandOf(scale, index).name;
  const present = presentIndex(air);
  return {
    scale,
    index: present,
    band: nameOf(present),
    color: present === null ? null : bandOf(scale, present).color,
    worst_pollutant: worstPollutant(air)?.name ?? null,
    pollutants: air.pollutants.map((one) => ({ ...one, band: nameOf(one.index) })),
    hours: air.hours.map(({ time, index }) => ({
      time: isoInZone(time, timeZone),
      index,
      band: nameOf(index),
    })),
    pollen: air.pollen.map((one) => ({
      ...one,
      level: pollenLevelOf(one),
      scale: pollenScaleOf(one),
    })),
  };
}
