import { z } from 'zod';
import type { Locale } from '../../languages/locale.ts';
import { DASH } from '../../languages/numbers.ts';
import { formatTemperatureLabel, joinPhrases } from '../fields/labels.ts';
import { defineKind } from '../kind.ts';
import { daysData, daysDataOf } from './data.ts';
import { draw } from './draw.ts';
import { clean, fields, toBody } from './fields.ts';
import { type Forecast, load } from './model.ts';
import { missing, usual } from './sample.ts';
import { frames, heightAt, usualSize, WEEK } from './size.ts';

function summarize(model: Forecast, locale: Locale): string {
  const { city = '', description = '', days } = model;
  const hasChances = days.some((day) => day.precipitationProbability !== undefined);
  const spoken = days.map(({ date, code, high, low, precipitationProbability = null }) => {
    const dayOfMonth = days.length > WEEK ? ` ${locale.number(Number(date.slice(-2)))}` : '';
    const weather = joinPhrases([
      code === null ? DASH : locale.conditionName(code),
      `${locale.degrees(high)}/${locale.degrees(low)}`,
      hasChances ? locale.percent(precipitationProbability) : '',
    ]);
    return `${locale.weekday(date)}${dayOfMonth}: ${weather}`;
  });
  const labels = joinPhrases([
    city,
    formatTemperatureLabel(model.temperature, locale),
    description,
  ]);
  return [labels, ...spoken].filter(Boolean).join('; ');
}

export const forecast = defineKind({
  name: 'forecast',
  description:
    'A strip of days: weekday, icon, high and low on one scale, and chance of precipitation.',
  fields,
  weatherFrom: ['place', 'daily'],
  clean,
  toBody,
  load,
  summarize,
  size: usualSize,
  heightAt,
  frames,
  smallest: { width: 0, height: 0 },
  heading: () => false,
  draw,
  data: {
    schema: z.strictObject({ days: daysData }),
    of: ({ days }, { units }) => ({ days: daysDataOf(days, units) }),
  },
  sample: { body: { place: 'Prague' }, models: { usual, missing } },
});
