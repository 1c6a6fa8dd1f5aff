import { defineProbe } from '../../weather/index.ts';
import { cityField } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { oneOf } from '../fields/types.ts';
import { defineKind } from '../kind.ts';
import { airData, airDataOf } from './data.ts';
import { airQuality } from './dataset.ts';
import { drawAir } from './draw.ts';
import { type AirSpec, load, prepare } from './load.ts';
import { missing, smoke, uncovered, usual } from './sample.ts';
import { SCALE_NAMES } from './scales.ts';
import { heading, remark, summarize } from './summary.ts';

const SIZE = { width: 480, height: 480 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 300, height: 170 },
  { width: 400, height: 420 },
  { width: 720, height: 290 },
];

export const air = defineKind({
  name: 'air',
  description: 'Air quality now and for 24 hours, with its worst pollutant, and pollen in Europe.',
  fields: {
    place: placeField,
    city: cityField,
    scale: oneOf(SCALE_NAMES)
      .optional()
      .describe('The US or the European index. When absent: `eu` in Europe, and else `us`.'),
  },
  weatherFrom: ['place'],
  clean: ({ scale }): AirSpec => ({ scale }),
  prepare,
  load,
  summarize,
  size: () => SIZE,
  frames: () => FRAMES,
  smallest: { width: 110, height: 28 },
  heading,
  remark,
  draw: drawAir,
  data: { schema: airData, of: airDataOf },
  probes: [defineProbe(airQuality, { place: { lat: 52.52, lon: 13.41 }, scale: 'eu' })],
  sample: { body: { place: 'Prague' }, models: { usual, missing, smoke, uncovered } },
});
