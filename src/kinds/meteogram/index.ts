import { z } from 'zod';
import { wholeArea } from '../../graphics/layout/size.ts';
import { defineProbe, ensembleForecast } from '../../weather/index.ts';
import { defineKind } from '../kind.ts';
import { readableHeightAt } from '../size.ts';
import { hoursData, hoursDataOf } from './data.ts';
import { drawMeteogram } from './draw.ts';
import { clean, fields } from './fields.ts';
import { load, prepare } from './load.ts';
import { missing, usual } from './sample.ts';
import { heading, summarize } from './summary.ts';

const SIZE = { width: 780, height: 360 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 300, height: 170 },
  { width: 420, height: 250 },
  { width: 700, height: 310 },
];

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
  heightAt: readableHeightAt,
  frames: () => FRAMES,
  smallest: { width: 110, height: 50 },
  heading,
  draw: (model, size, pen) => drawMeteogram(model, wholeArea(size), pen),
  data: {
    schema: z.strictObject({
      hours: hoursData,
      calibrated: z
        .boolean()
        .optional()
        .describe('With `calibration`: whether it corrected the hours, all within its leads.'),
    }),
    of: (model, { units }) => ({
      hours: hoursDataOf(model, units),
      calibrated: model.isCalibrated,
    }),
  },
  probes: [defineProbe(ensembleForecast, { lat: 50.09, lon: 14.42 })],
  sample: { body: { place: 'Prague', band: true }, models: { usual, missing } },
});
