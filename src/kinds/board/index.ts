import { z } from 'zod';
import { toUnits } from '../../core/units.ts';
import type { Heading } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import { alertsData, alertsDataOf } from '../alerts/data.ts';
import { summarize as summarizeAlerts } from '../alerts/words.ts';
import { detailsSchema } from '../details/field.ts';
import { detailsData, detailsDataOf } from '../details/readings.ts';
import { cityField, joinPhrases } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { cleanScenery, sceneryFields } from '../fields/scenery.ts';
import { measured, wholeNumber } from '../fields/types.ts';
import { daysData, daysDataOf } from '../forecast/data.ts';
import { defineKind } from '../kind.ts';
import { hoursData, hoursDataOf } from '../meteogram/data.ts';
import { summarize as summarizeHours } from '../meteogram/summary.ts';
import { momentData, momentDataOf, nameWeather } from '../moment.ts';
import { draw } from './draw.ts';
import { type Board, type BoardSpec, DEFAULT_DAYS, DEFAULT_DETAILS, load } from './model.ts';
import { missing, stormyNight, usual } from './sample.ts';

const SIZE = { width: 800, height: 480 };
const FRAMES = [
  { width: 160, height: 100 },
  { width: 260, height: 156 },
  { width: 300, height: 220 },
  { width: 320, height: 460 },
  { width: 500, height: 290 },
  { width: 700, height: 420 },
];

function summarize({ moment, readings, hours, alerts }: Board, locale: Locale): string {
  const temperature =
    readings.temperature === null ? '' : locale.measure('temperature', readings.temperature);
  const present = joinPhrases([temperature, nameWeather(moment, locale)]);
  const weather = [present, hours && summarizeHours(hours, locale)];
  const warnings = alerts.status !== 'not_covered' && summarizeAlerts(alerts, locale);
  const isWarned = alerts.status === 'ok' && alerts.alerts.length > 0;
  return (isWarned ? [warnings, ...weather] : [...weather, warnings]).filter(Boolean).join(' · ');
}

function heading({ moment, readings, hours }: Board, locale: Locale): Partial<Heading> {
  const figure = locale.degrees(readings.temperature);
  const weather = nameWeather(moment, locale);
  return hours
    ? { title: summarizeHours(hours, locale), figure, detail: weather }
    : { title: weather, figure };
}

const data = z.strictObject({
  now: momentData.extend({ temperature: measured, wind: measured, ...detailsData }),
  hours: hoursData.describe('The next 24. Empty while they are unavailable.'),
  days: daysData,
  alerts_status: z.enum(['ok', 'not_covered', 'unavailable']),
  alerts: alertsData.nullable().describe('The worst first. Null unless `alerts_status` is `ok`.'),
});

function dataOf(
  { moment, readings, hours, days, alerts }: Board,
  locale: Locale,
): z.output<typeof data> {
  const { units } = locale;
  return {
    now: {
      ...momentDataOf(moment, locale),
      temperature: toUnits('temperature', readings.temperature, units, 1),
      wind: toUnits('wind', readings.wind, units, 1),
      ...detailsDataOf(readings, units),
    },
    hours: hours ? hoursDataOf(hours, units) : [],
    days: daysDataOf(days, units),
    alerts_status: alerts.status,
    alerts: alerts.status === 'ok' ? alertsDataOf(alerts, locale) : null,
  };
}

export const board = defineKind({
  name: 'board',
  description:
    'One screen: the scene with now and its readings, the next 24 hours, the next days and any warning.',
  fields: {
    place: placeField,
    city: cityField,
    days: wholeNumber(1, 10)
      .optional()
      .meta({ description: 'How many days, from today.', default: DEFAULT_DAYS }),
    details: detailsSchema
      .optional()
      .meta({ description: 'The row of readings. `[]` hides it.', default: DEFAULT_DETAILS }),
    ...sceneryFields,
  },
  weatherFrom: ['place'],
  clean: (body): BoardSpec => ({ days: body.days, details: body.details, ...cleanScenery(body) }),
  load,
  summarize,
  size: () => SIZE,
  frames: () => FRAMES,
  smallest: { width: 110, height: 0 },
  heading,
  scene: ({ moment }) => moment,
  draw,
  data: { schema: data, of: dataOf },
  sample: { body: { place: 'Prague' }, models: { usual, missing, stormyNight } },
});
