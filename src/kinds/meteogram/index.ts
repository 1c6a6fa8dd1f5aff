import { z } from 'zod';
import { isoInZone } from '../../core/time.ts';
import { toUnits } from '../../core/units.ts';
import type { Locale } from '../../languages/locale.ts';
import { isoTime, measured } from '../fields/types.ts';
import { defineKind } from '../kind.ts';
import { draw } from './draw.ts';
import { clean, fields } from './fields.ts';
import { load, prepare } from './load.ts';
import type { Meteogram } from './model.ts';
import { missing, usual } from './sample.ts';
import { heading, summarize } from './summary.ts';

const SIZE = { width: 780, height: 360 };
const FRAMES = [
  { width: 160, height: 120 },
  { width: 300, height: 170 },
  { width: 420, height: 250 },
  { width: 700, height: 310 },
];

const data = z.strictObject({
  hours: z.array(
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
  ),
});

function dataOf({ steps, timeZone }: Meteogram, { units }: Locale): z.output<typeof data> {
  return {
    hours: steps.map((step) => ({
      time: isoInZone(step.time, timeZone),
      temperature: toUnits('temperature', step.temperature, units, 1),
      precipitation: toUnits('precipitation', step.precipitation, units, units === 'us' ? 3 : 1),
      code: step.code,
      wind_speed: toUnits('wind', step.windSpeed, units, 1),
      wind_direction: step.windDirection,
      p10: toUnits('temperature', step.p10, units, 1),
      p90: toUnits('temperature', step.p90, units, 1),
    })),
  };
}

export const meteogram = defineKind({
  name: 'meteogram',
  description: 'The coming hours: temperature, weather, precipitation and wind on one time axis.',
  fields,
  weatherFrom: ['place', 'hourly'],
  clean,
  prepare,
  load,
  summarize,
  size: () => SIZE,
  heightAt: (width) => Math.min(180, Math.round(width * 0.75)),
  frames: () => FRAMES,
  smallest: { width: 110, height: 60 },
  heading,
  draw,
  data: { schema: data, of: dataOf },
  sample: { body: { place: 'Prague', band: true }, models: { usual, missing } },
});
