import { z } from 'zod';
import { coerceNumber } from '../../core/coerce.ts';
import { invalidRequest, type Warning } from '../../core/errors.ts';
import { isRecord } from '../../core/json-body.ts';
import { type Coercer, objectCoercer, withCoercer } from '../fields/coerce.ts';
import { codeSchema, conditionSchema, contradiction, readCondition } from '../fields/condition.ts';
import { dateSchema } from '../fields/date.ts';
import { cleanWeatherLabels, labelFields, type WeatherLabels } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { degrees, number, wholeNumber } from '../fields/types.ts';
import type { CleanContext } from '../kind.ts';
import { doubtDays } from './doubts.ts';

const MOST_DAYS = 16;
export const DEFAULT_DAYS = 7;

const EXAMPLE_DAYS = [
  { date: '2027-04-12', code: 2, high: 14, low: 6, precipitation_probability: 10 },
  { date: '2027-04-13', code: 63, high: 11, low: 7, precipitation_probability: 90 },
  { date: '2027-04-14', code: 95, high: 13, low: 5, precipitation_probability: 70 },
  { date: '2027-04-15', code: 1, high: 16, low: 4, precipitation_probability: 5 },
  { date: '2027-04-16', code: 0, high: 19, low: 8, precipitation_probability: 0 },
];

export interface ForecastDay {
  /** `YYYY-MM-DD`, on the place's own calendar. */
  date: string;
  code: number | null;
  high: number | null;
  low: number | null;
  /** Per cent. Absent: the source has no such data. `null`: missing on this day. */
  precipitationProbability?: number | null;
}

export interface ForecastSpec extends WeatherLabels {
  days?: number;
  /** In the spec's `units`. */
  daily?: ForecastDay[];
}

function coercePercentage(sent: unknown): unknown {
  return coerceNumber(typeof sent === 'string' ? sent.trim().replace(/%$/, '') : sent);
}

const dayShape = {
  date: dateSchema,
  code: codeSchema.nullish(),
  condition: conditionSchema.optional(),
  high: degrees.nullish().describe('In `units`.'),
  low: degrees.nullish().describe('In `units`.'),
  precipitation_probability: withCoercer(number(0, 100), coercePercentage)
    .nullish()
    .describe('Per cent.'),
};

const coerceDayFields = objectCoercer(dayShape);

/** Here null is not absence: it is how a provider says that it has no code for a day. */
const coerceDay: Coercer = (day, field, warnings) => {
  const fields = coerceDayFields(day, field, warnings);
  if (!isRecord(day) || !isRecord(fields)) return fields;
  const hasNoWeather = Object.entries(day).some(
    ([name, sent]) => sent === null && /^\s*(code|condition)\s*$/i.test(name),
  );
  return hasNoWeather ? { code: null, ...fields } : fields;
};

const daySchema = withCoercer(
  z
    .object(dayShape, { error: 'an object with date, code or condition, high and low' })
    .meta({ title: 'Day', description: 'One day of a forecast made from your own data.' }),
  coerceDay,
);

export const fields = {
  place: placeField,
  days: wholeNumber(1, MOST_DAYS)
    .optional()
    .meta({ description: 'How many days of a `place`.', default: DEFAULT_DAYS }),
  daily: z
    .array(daySchema, { error: `a list of 1 to ${MOST_DAYS} days` })
    .min(1)
    .max(MOST_DAYS)
    .optional()
    .meta({ description: 'In place of `place`: your own days.', examples: [EXAMPLE_DAYS] }),
  ...labelFields,
};

function cleanDay(
  day: z.output<typeof daySchema>,
  field: string,
  warnings: Warning[],
): ForecastDay {
  const { date, code = null, condition, high = null, low = null } = day;
  if (code !== null && condition !== undefined) {
    throw contradiction(`${field}.code`, `${field}.condition`);
  }
  if (day.code === undefined && condition === undefined) {
    const message = `"${field}.code" is missing. Send it or "condition"; null shows a dash.`;
    throw invalidRequest(message, `${field}.code`);
  }
  const named = condition !== undefined && readCondition(condition, `${field}.condition`, warnings);
  const chance = day.precipitation_probability ?? undefined;
  return {
    date,
    code: named && !named.unknown ? named.code : code,
    high,
    low,
    ...(chance !== undefined && { precipitationProbability: chance }),
  };
}

export function clean(
  body: z.output<z.ZodObject<typeof fields>>,
  context: CleanContext,
): ForecastSpec {
  const { units, warnings } = context;
  const labels = cleanWeatherLabels(body, context);
  // Stored configurations have the default written out.
  if (!body.daily) return { ...labels, days: body.days ?? DEFAULT_DAYS };
  if (body.days !== undefined) {
    const message = '"days" was ignored: it is for a forecast of a place.';
    warnings.push({ code: 'ignored_field', field: 'days', message });
  }
  const daily = body.daily.map((day, index) => cleanDay(day, `daily[${index}]`, warnings));
  warnings.push(...doubtDays(daily, units));
  return { ...labels, daily };
}

/** A token spells the chance of precipitation otherwise than a body does. */
export function toBody({ daily, ...others }: ForecastSpec): object {
  const days = daily?.map(({ date, code, high, low, precipitationProbability }) => {
    return { date, code, high, low, precipitation_probability: precipitationProbability };
  });
  return { ...others, daily: days };
}
