import { z } from 'zod';
import { metnoCode } from '../../conditions/vocabularies/metno.ts';
import { HOUR_MS, wallClock } from '../calendar.ts';
import { dayCondition, type Hour } from '../day-condition.ts';
import type { Day, Outlook } from '../outlook.ts';
import { ProviderError, readShape } from '../upstream.ts';

const KMH_PER_METRE_A_SECOND = 3.6;
/** The series' last day is left out unless it reaches past the afternoon's high. */
const LAST_HOUR_NEEDED = 17;

const measure = z.number().nullable().catch(null);

const period = z
  .object({
    summary: z.object({ symbol_code: z.string().catch('') }).optional(),
    details: z
      .object({
        air_temperature_max: measure,
        air_temperature_min: measure,
        probability_of_precipitation: measure,
      })
      .optional(),
  })
  .optional();

const entrySchema = z.object({
  time: z.iso.datetime({ offset: true }),
  data: z.object({
    instant: z.object({ details: z.object({ air_temperature: measure, wind_speed: measure }) }),
    next_1_hours: period,
    next_6_hours: period,
  }),
});

const replySchema = z.object({
  properties: z.object({ timeseries: z.array(entrySchema).min(1).max(500) }),
});

/** An instant and the hours that follow it: one at first, six on later days, none at the end. */
export interface Step {
  time: number;
  hours: number;
  temperature: number | null;
  wind: number | null;
  code: number | null;
  high: number | null;
  low: number | null;
  precipitationProbability: number | null;
}

interface DayRecord {
  hours: Hour[];
  temperatures: (number | null)[];
  probabilities: (number | null)[];
}

function readStep({ time, data }: z.infer<typeof entrySchema>): Step {
  const { air_temperature: temperature, wind_speed: wind } = data.instant.details;
  const following = data.next_1_hours ?? data.next_6_hours;
  const laterHours = data.next_6_hours ? 6 : 0;
  return {
    time: Date.parse(time),
    hours: data.next_1_hours ? 1 : laterHours,
    temperature,
    wind: wind === null ? null : wind * KMH_PER_METRE_A_SECOND,
    code: metnoCode(following?.summary?.symbol_code ?? '') ?? null,
    high: following?.details?.air_temperature_max ?? null,
    low: following?.details?.air_temperature_min ?? null,
    precipitationProbability: following?.details?.probability_of_precipitation ?? null,
  };
}

/** Reads a reply of Locationforecast 2.0, `compact` or `complete`. */
export function readMetnoSteps(body: unknown): Step[] {
  return readShape(replySchema, body).properties.timeseries.map(readStep);
}

function extreme(pick: typeof Math.max, values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? pick(...known) : null;
}

function recordsByDate(steps: readonly Step[], timeZone: string): Map<string, DayRecord> {
  const wallTime = wallClock(timeZone);
  const records = new Map<string, DayRecord>();
  function recordOf(date: string): DayRecord {
    const record = records.get(date) ?? { hours: [], temperatures: [], probabilities: [] };
    records.set(date, record);
    return record;
  }

  for (const step of steps) {
    recordOf(wallTime(step.time).date).temperatures.push(step.temperature);
    for (let passed = 0; passed < step.hours; passed++) {
      const { date, hour } = wallTime(step.time + passed * HOUR_MS);
      const record = recordOf(date);
      record.hours.push({ hour, code: step.code });
      // A period that spans midnight gives its figures to the day that holds its middle.
      if (passed !== Math.floor(step.hours / 2)) continue;
      record.temperatures.push(step.high, step.low);
      record.probabilities.push(step.precipitationProbability);
    }
  }
  return records;
}

function daysOf(steps: readonly Step[], timeZone: string): Day[] {
  return [...recordsByDate(steps, timeZone)]
    .filter(([, { hours }], index) => index === 0 || hours.some((h) => h.hour >= LAST_HOUR_NEEDED))
    .slice(0, 16)
    .map(([date, { hours, temperatures, probabilities }]) => ({
      date,
      code: dayCondition(hours),
      high: extreme(Math.max, temperatures),
      low: extreme(Math.min, temperatures),
      precipitationProbability: extreme(Math.max, probabilities),
    }));
}

export function outlookFromSteps(steps: readonly Step[], timeZone: string, now: number): Outlook {
  const present =
    steps.findLast(({ time, hours }) => time <= now && now < time + hours * HOUR_MS) ?? steps[0];
  if (!present) throw new ProviderError('Its reply has no forecast.');
  const { time, code, temperature, wind } = present;
  return { timeZone, current: { time, code, temperature, wind }, days: daysOf(steps, timeZone) };
}
