import { z } from 'zod';
import { toUnits } from '../../core/units.ts';
import type { Locale } from '../../languages/locale.ts';
import { defineProbe } from '../../weather/index.ts';
import { cityField } from '../fields/labels.ts';
import { placeField, placeOf } from '../fields/place.ts';
import { measured } from '../fields/types.ts';
import { defineKind, type Dependencies, type Loaded, type Spec } from '../kind.ts';
import { readableHeightAt } from '../size.ts';
import { type ForecastChanges, forecastChanges, PAST_DAYS } from './dataset.ts';
import { draw, sayChange } from './draw.ts';
import { missing, usual } from './sample.ts';

const SIZE = { width: 800, height: 360 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 300, height: 180 },
  { width: 440, height: 260 },
  { width: 720, height: 320 },
];

async function load(spec: Spec, { weather }: Dependencies): Promise<Loaded<ForecastChanges>> {
  const changes = await weather.load(forecastChanges, placeOf(spec));
  return { model: changes.data, sources: [changes], timeZone: changes.data.timeZone };
}

/** No station is asked, so it never says "right" or "wrong". */
function summarize({ leads }: ForecastChanges, locale: Locale): string {
  const nearest = leads.find(({ temperature }) => temperature !== null);
  if (!nearest) return locale.say('meteogram.noReadings');
  return locale.say('accuracy.changed', {
    days: nearest.days,
    change: sayChange(nearest.temperature, locale),
  });
}

const data = z.strictObject({
  leads: z.array(
    z.strictObject({
      days: z.int().describe('How far ahead the earlier forecast was made.'),
      error: measured.describe('The mean absolute change of the hourly temperature.'),
      precipitation_error: measured.describe('The mean absolute change of a day’s total.'),
    }),
  ),
});

function dataOf({ leads }: ForecastChanges, { units }: Locale): z.output<typeof data> {
  return {
    leads: leads.map(({ days, temperature, precipitation }) => ({
      days,
      error: toUnits('temperatureChange', temperature, units, 2),
      precipitation_error: toUnits('precipitation', precipitation, units, 2),
    })),
  };
}

export const accuracy = defineKind({
  name: 'accuracy',
  description: 'How much the forecast of 1 to 7 days ahead changed, over the past 30 days.',
  fields: { place: placeField, city: cityField },
  weatherFrom: ['place'],
  clean: () => ({}),
  prepare(spec, { weather }) {
    weather.requireSource(forecastChanges, 'kind');
    return spec;
  },
  load,
  summarize,
  size: () => SIZE,
  heightAt: readableHeightAt,
  frames: () => FRAMES,
  smallest: { width: 110, height: 30 },
  heading: (_model, locale) => ({
    detail: [locale.say('climate.pastDays', { days: PAST_DAYS }), locale.say('accuracy.dots')].join(
      ' · ',
    ),
  }),
  remark: (_model, locale) => locale.say('accuracy.noStation'),
  draw,
  data: { schema: data, of: dataOf },
  probes: [defineProbe(forecastChanges, { lat: 50.09, lon: 14.42 })],
  sample: { body: { place: 'Prague' }, models: { usual, missing } },
});
