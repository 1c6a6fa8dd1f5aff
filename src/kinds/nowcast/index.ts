import { z } from 'zod';
import { isoInZone } from '../../core/time.ts';
import { toUnits } from '../../core/units.ts';
import type { Locale } from '../../languages/locale.ts';
import { radarNowcast } from '../../weather/datasets/nowcast.ts';
import { defineProbe } from '../../weather/index.ts';
import { cityField } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { isoTime, measured } from '../fields/types.ts';
import { defineKind } from '../kind.ts';
import { draw } from './draw.ts';
import { load, prepare } from './load.ts';
import { findSpell, type Nowcast } from './model.ts';
import { downpour, dry, missing, notCovered, snow, usual } from './sample.ts';
import { heading, saySource, summarize } from './words.ts';

const SIZE = { width: 480, height: 300 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 300, height: 170 },
  { width: 420, height: 260 },
  { width: 720, height: 300 },
];

const data = z.strictObject({
  source: z.enum(['radar', 'model']).nullable().describe('Null when the place is not covered.'),
  starts_at: isoTime.nullable().describe('Null when it has begun, or none is in sight.'),
  ends_at: isoTime.nullable().describe('Null when its end is not in sight.'),
  steps: z.array(
    z.strictObject({
      time: isoTime.describe('The start of a step: 5 minutes of radar, or 15 of the model.'),
      rate: measured.describe('Of water, in mm or inches an hour.'),
    }),
  ),
});

function dataOf({ source, steps, timeZone }: Nowcast, { units }: Locale): z.output<typeof data> {
  const { start = null, end = null } = findSpell(steps) ?? {};
  return {
    source,
    starts_at: start === null ? null : isoInZone(start, timeZone),
    ends_at: end === null ? null : isoInZone(end, timeZone),
    steps: steps.map((step) => ({
      time: isoInZone(step.start, timeZone),
      rate: toUnits('precipitationRate', step.rate, units, units === 'us' ? 3 : 1),
    })),
  };
}

export const nowcast = defineKind({
  name: 'nowcast',
  description:
    'Precipitation over the next two hours, from radar where there is any, or else from a model.',
  fields: { place: placeField, city: cityField },
  weatherFrom: ['place'],
  clean: (): object => ({}),
  prepare,
  load,
  summarize,
  size: () => SIZE,
  frames: () => FRAMES,
  smallest: { width: 110, height: 36 },
  heading,
  remark: saySource,
  draw,
  data: { schema: data, of: dataOf },
  probes: [defineProbe(radarNowcast, { lat: 59.91, lon: 10.75 })],
  sample: {
    body: { place: 'Trondheim' },
    models: { usual, missing, downpour, snow, dry, notCovered },
  },
});
