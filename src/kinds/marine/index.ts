import { defineProbe } from '../../weather/index.ts';
import { cityField } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { wholeNumber } from '../fields/types.ts';
import { defineKind } from '../kind.ts';
import { marineData, marineDataOf } from './data.ts';
import { MOST_HOURS, seaForecast } from './datasets.ts';
import { drawMarine } from './draw.ts';
import { load, prepare } from './load.ts';
import { DEFAULT_HOURS, type MarineSpec } from './model.ts';
import { gale, inland, missing, usual, wavesOnly } from './sample.ts';
import { caution, heading, summarize } from './summary.ts';

const SIZE = { width: 640, height: 500 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 300, height: 170 },
  { width: 440, height: 440 },
  { width: 720, height: 300 },
];

export const marine = defineKind({
  name: 'marine',
  description: 'The sea: waves, swell, wind, temperature and the tide. Not for navigation.',
  fields: {
    place: placeField,
    city: cityField,
    hours: wholeNumber(6, MOST_HOURS)
      .optional()
      .meta({ description: 'How many hours, from the present one.', default: DEFAULT_HOURS }),
  },
  weatherFrom: ['place'],
  clean: ({ hours }): MarineSpec => ({ hours }),
  prepare,
  load,
  summarize,
  size: () => SIZE,
  frames: () => FRAMES,
  smallest: { width: 110, height: 26 },
  heading,
  caution,
  draw: drawMarine,
  data: { schema: marineData, of: marineDataOf },
  probes: [defineProbe(seaForecast, { lat: 54.5, lon: 7.5 })],
  sample: {
    body: { place: { lat: 43.48, lon: -1.57 }, city: 'Biarritz' },
    models: { usual, missing, gale, wavesOnly, inland },
  },
});
