import { defineKind } from '../kind.ts';
import { readableHeightAt } from '../size.ts';
import { clean } from './clean.ts';
import { dataOf, journeyData } from './data.ts';
import { drawJourney } from './draw.ts';
import { fields } from './fields.ts';
import { load } from './load.ts';
import { prepare } from './prepare.ts';
import { beyond, missing, unnamed, usual } from './sample.ts';
import { heading, remark, summarize } from './summary.ts';

const SIZE = { width: 780, height: 360 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 300, height: 170 },
  { width: 400, height: 290 },
  { width: 700, height: 310 },
];

export const route = defineKind({
  name: 'route',
  description: 'The weather at each stop of a route when you get there, with head and tail wind.',
  fields,
  weatherFrom: ['route'],
  clean,
  prepare,
  load,
  summarize,
  size: () => SIZE,
  heightAt: readableHeightAt,
  frames: () => FRAMES,
  smallest: { width: 110, height: 40 },
  heading,
  remark,
  draw: drawJourney,
  data: { schema: journeyData, of: (model, { units }) => dataOf(model, units) },
  sample: {
    body: { route: ['Freiburg', 'Schaffhausen', 'Konstanz'] },
    models: { usual, missing, unnamed, beyond },
  },
});
