import { z } from 'zod';
import { alertsProbe } from '../../weather/alerts/index.ts';
import { cityField } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { defineKind } from '../kind.ts';
import { alertsData, alertsDataOf } from './data.ts';
import { draw } from './draw.ts';
import { loadAlerts, prepare } from './load.ts';
import type { Alerts } from './model.ts';
import { many, missing, none, notCovered, usual } from './sample.ts';
import { heading, summarize } from './words.ts';

const SIZE = { width: 560, height: 340 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 300, height: 170 },
  { width: 320, height: 320 },
  { width: 520, height: 310 },
  { width: 900, height: 320 },
];

export const alerts = defineKind({
  name: 'alerts',
  description:
    'Official warnings in the US, Canada, Germany and Norway, the worst first. No service for the safety of life.',
  fields: { place: placeField, city: cityField },
  weatherFrom: ['place'],
  clean: (): object => ({}),
  prepare,
  load: loadAlerts,
  summarize,
  size: () => SIZE,
  frames: () => FRAMES,
  smallest: { width: 110, height: 44 },
  heading,
  draw,
  data: {
    schema: z.strictObject({
      alerts: alertsData.describe('The worst first. Empty means none only if `status` is `ok`.'),
    }),
    of: (model: Alerts, locale) => ({
      alerts: model.status === 'ok' ? alertsDataOf(model, locale) : [],
    }),
  },
  probes: [alertsProbe],
  sample: { body: { place: 'Berlin' }, models: { usual, missing, many, none, notCovered } },
});
