import { z } from 'zod';
import { invalidRequest } from '../../core/errors.ts';
import { isoInZone } from '../../core/time.ts';
import { round } from '../../core/units.ts';
import { dateSchema } from '../fields/date.ts';
import { cityField } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { flag, isoTime } from '../fields/types.ts';
import { defineKind, type Spec } from '../kind.ts';
import { readableHeightAt } from '../size.ts';
import { draw } from './draw.ts';
import { load, type Sun, sunAt, type SunSpec } from './model.ts';
import { cloudLayers, GRADES } from './outlook.ts';
import { daylightMinutes, heading, summarize } from './words.ts';

const SIZE = { width: 680, height: 350 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 310, height: 175 },
  { width: 320, height: 320 },
  { width: 600, height: 310 },
];
/** The formulas for sun and moon are fitted to these years. */
const DATES = { first: '1900-01-01', last: '2100-12-31' };

const optionalTime = isoTime.nullable();

const data = z.strictObject({
  date: z.iso.date(),
  sunrise: optionalTime.describe('`null` in a polar day or night.'),
  sunset: optionalTime,
  dawn: optionalTime.describe('The start of civil twilight.'),
  dusk: optionalTime,
  noon: isoTime,
  golden_hour_end: optionalTime.describe('In the morning.'),
  golden_hour_start: optionalTime.describe('In the evening.'),
  daylight_minutes: z.int(),
  moon: z.strictObject({
    illumination: z.number().describe('From 0 to 1.'),
    lit_side: z
      .number()
      .describe('Where it points at `seen_at`, in degrees anticlockwise from straight up.'),
    seen_at: isoTime.describe(
      'Now, or noon of `date`; while the moon is down, the next hour at which it is up.',
    ),
  }),
  outlook: z
    .enum(GRADES)
    .nullable()
    .describe('A rule of thumb for the sunset or sunrise that the summary names.'),
});

function dataOf(sun: Sun): z.output<typeof data> {
  const { crossings, moon, timeZone } = sun;
  const iso = (instant: number | null): string | null =>
    instant === null ? null : isoInZone(instant, timeZone);
  return {
    date: sun.date,
    sunrise: iso(crossings.horizon.up),
    sunset: iso(crossings.horizon.down),
    dawn: iso(crossings.civil.up),
    dusk: iso(crossings.civil.down),
    noon: isoInZone(sun.noon, timeZone),
    golden_hour_end: iso(crossings.golden.up),
    golden_hour_start: iso(crossings.golden.down),
    daylight_minutes: daylightMinutes(sun),
    moon: {
      illumination: round(moon.illumination, 3),
      lit_side: round(moon.litSide),
      seen_at: isoInZone(moon.seenAt, timeZone),
    },
    outlook: sun.outlook?.grade ?? null,
  };
}

function clean({ date, outlook }: SunSpec): SunSpec {
  if (date !== undefined && (date < DATES.first || date > DATES.last)) {
    throw invalidRequest(`"date" must be from ${DATES.first} to ${DATES.last}.`, 'date');
  }
  return { date, outlook: outlook ? true : undefined };
}

const PRAGUE = { lat: 50.09, lon: 14.42 };
const SVALBARD = { lat: 78.22, lon: 15.63 };

function usual({ date, outlook }: Spec<SunSpec>): Sun {
  const sun = sunAt(PRAGUE, 'Europe/Prague', Date.parse('2026-04-22T16:15+02:00'), date);
  return outlook ? { ...sun, outlook: { grade: 'good', reason: 'upperCloud' } } : sun;
}

export const sun = defineKind({
  name: 'sun',
  description: 'The sun’s arc with its twilights and golden hour, and the moon as seen from there.',
  fields: {
    place: placeField,
    city: cityField,
    date: dateSchema.optional().describe('On the place’s calendar. When absent: today.'),
    outlook: flag.optional().meta({
      description: 'Says how fine the next sunset or sunrise may be, by a rule of thumb.',
      default: false,
    }),
  },
  weatherFrom: ['place'],
  clean,
  prepare(spec, { weather }) {
    if (spec.outlook) weather.requireSource(cloudLayers, 'outlook');
    return spec;
  },
  load,
  summarize,
  size: () => SIZE,
  heightAt: readableHeightAt,
  frames: () => FRAMES,
  smallest: { width: 110, height: 44 },
  heading,
  remark: ({ outlook }, locale) => (outlook ? locale.say('sun.ruleOfThumb') : ''),
  draw,
  data: { schema: data, of: dataOf },
  sample: {
    body: { place: 'Prague', outlook: true },
    models: {
      usual,
      missing: () => sunAt(SVALBARD, 'Arctic/Longyearbyen', Date.parse('2026-12-10T11:00+01:00')),
      polarDay: () => sunAt(SVALBARD, 'Arctic/Longyearbyen', Date.parse('2026-06-24T21:00+02:00')),
      whiteNight: () => sunAt({ lat: 64.15, lon: -21.94 }, 'Atlantic/Reykjavik', 0, '2026-07-20'),
    },
  },
});
