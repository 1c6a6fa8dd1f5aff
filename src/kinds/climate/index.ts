import { z } from 'zod';
import { toUnits } from '../../core/units.ts';
import type { Heading } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import { defineProbe } from '../../weather/index.ts';
import { cityField } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { measured, wholeNumber } from '../fields/types.ts';
import { defineKind } from '../kind.ts';
import { readableHeightAt } from '../size.ts';
import { YEARS } from './calendar.ts';
import { normals, pastDays } from './datasets.ts';
import { draw } from './draw.ts';
import {
  type Climate,
  type ClimateSpec,
  DEFAULT_DAYS,
  load,
  meanAnomaly,
  precipitationTotals,
} from './model.ts';
import { missing, usual, wholeYear } from './sample.ts';

const SIZE = { width: 900, height: 380 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 300, height: 170 },
  { width: 540, height: 260 },
  { width: 800, height: 340 },
];
/** In K. A smaller anomaly may be only the difference between two forecast models. */
const LEAST_ANOMALY = 0.5;

function summarize(climate: Climate, locale: Locale): string {
  const anomaly = meanAnomaly(climate);
  if (anomaly === null) return locale.say('meteogram.noReadings');
  if (Math.abs(anomaly) < LEAST_ANOMALY) return locale.say('climate.asUsual');
  const change = `${locale.amount('temperatureChange', Math.abs(anomaly), 0)}°`;
  return locale.say(anomaly > 0 ? 'climate.warmer' : 'climate.colder', { change });
}

function heading(climate: Climate, locale: Locale): Partial<Heading> {
  const parts = [locale.say('climate.pastDays', { days: climate.days.length })];
  const totals = precipitationTotals(climate);
  if (totals) {
    const amount = locale.measure('precipitation', totals.fallen);
    const usually = locale.measure('precipitation', totals.normal);
    parts.push(locale.say('climate.precipitation', { amount, usually }));
  }
  return { detail: parts.join(' · ') };
}

const data = z.strictObject({
  anomaly: measured.describe('The mean over the days of (high + low) ÷ 2, less its normal.'),
  days: z.array(
    z.strictObject({
      date: z.iso.date(),
      high: measured,
      low: measured,
      precipitation: measured,
      normal_high: measured,
      normal_low: measured,
      normal_precipitation: measured,
    }),
  ),
});

function dataOf(climate: Climate, { units }: Locale): z.output<typeof data> {
  const degrees = (celsius: number | null): number | null =>
    toUnits('temperature', celsius, units, 1);
  const amount = (mm: number | null): number | null => toUnits('precipitation', mm, units, 2);
  return {
    anomaly: toUnits('temperatureChange', meanAnomaly(climate), units, 1),
    days: climate.days.map(({ date, high, low, precipitation, normal }) => ({
      date,
      high: degrees(high),
      low: degrees(low),
      precipitation: amount(precipitation),
      normal_high: degrees(normal.high),
      normal_low: degrees(normal.low),
      normal_precipitation: amount(normal.precipitation),
    })),
  };
}

export const climate = defineKind({
  name: 'climate',
  description: 'The past days’ highs, lows and precipitation over the 1991–2020 normal.',
  fields: {
    place: placeField,
    city: cityField,
    days: wholeNumber(7, 365)
      .optional()
      .meta({ description: 'How many days, up to yesterday.', default: DEFAULT_DAYS }),
  },
  weatherFrom: ['place'],
  clean: ({ days }): ClimateSpec => ({ days }),
  prepare(spec, { weather }) {
    weather.requireSource(normals, 'kind');
    return spec;
  },
  load,
  summarize,
  size: () => SIZE,
  heightAt: readableHeightAt,
  frames: () => FRAMES,
  smallest: { width: 110, height: 56 },
  heading,
  remark: (_model, locale) =>
    locale.say('climate.normal', {
      years: [YEARS[0], YEARS.at(-1)].map((year) => locale.number(year ?? null)).join('–'),
    }),
  draw,
  data: { schema: data, of: dataOf },
  probes: [defineProbe(pastDays, { lat: 50.09, lon: 14.42, days: 7 })],
  sample: { body: { place: 'Prague' }, models: { usual, missing, wholeYear } },
});
