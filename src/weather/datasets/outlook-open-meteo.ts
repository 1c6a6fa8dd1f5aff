import { z } from 'zod';
import { isCode } from '../../conditions/codes.ts';
import { HOUR_MS } from '../../core/time.ts';
import { readShape } from '../calls/errors.ts';
import { dayCondition, type Hour } from '../day-condition.ts';
import type { Outlook, OutlookDay } from '../outlook.ts';
import {
  firstKnown,
  instantOf,
  localTimeSchema,
  timeZoneOf,
  toMetric,
  unitsSchema,
  zoneSchema,
} from '../providers/open-meteo-reply.ts';
import { modelSuffixes } from '../providers/open-meteo.ts';

const replySchema = zoneSchema.extend({
  current: z.looseObject({ time: localTimeSchema }),
  current_units: unitsSchema,
  hourly: z.looseObject({ time: z.array(localTimeSchema) }).default({ time: [] }),
  daily: z.looseObject({ time: z.array(z.iso.date()) }).default({ time: [] }),
  daily_units: unitsSchema,
});

type ForecastReply = z.infer<typeof replySchema>;
type Block = Record<string, unknown>;

function asCode(value: unknown): number | null {
  return isCode(value) ? value : null;
}

function valueAt(block: Block, key: string, index: number): unknown {
  const column = block[key];
  return Array.isArray(column) ? column[index] : undefined;
}

function hoursOf({ hourly }: ForecastReply, date: string, suffix: string): Hour[] {
  return hourly.time.flatMap((time, index) => {
    if (!time.startsWith(date)) return [];
    const code = asCode(valueAt(hourly, `weather_code${suffix}`, index));
    return { hour: Number(time.slice(11, 13)), code };
  });
}

function readDay(reply: ForecastReply, date: string, suffixes: readonly string[]): OutlookDay {
  // A model that stops at noon does not know the day's high, so the fullest account comes first.
  const accounts = suffixes
    .map((suffix) => ({ suffix, hours: hoursOf(reply, date, suffix) }))
    .map((account) => ({ ...account, gaps: account.hours.filter((h) => h.code === null).length }))
    .sort((a, b) => a.gaps - b.gaps);

  const index = reply.daily.time.indexOf(date);
  function daily(
    name: string,
    read: (value: unknown, unit?: string) => number | null,
  ): number | null {
    const keys = accounts.map(({ suffix }) => name + suffix);
    return firstKnown(
      keys.map((key) => read(valueAt(reply.daily, key, index), reply.daily_units[key])),
    );
  }

  return {
    date,
    code:
      firstKnown(accounts.map(({ hours }) => dayCondition(hours))) ?? daily('weather_code', asCode),
    high: daily('temperature_2m_max', toMetric),
    low: daily('temperature_2m_min', toMetric),
    precipitationProbability: daily('precipitation_probability_max', toMetric),
  };
}

/** The code of an hour next to the present, for when `current` has none. */
function nearbyCode(
  { current, hourly }: ForecastReply,
  suffixes: readonly string[],
): number | null {
  const present = Date.parse(`${current.time}Z`);
  const nearby = hourly.time
    .map((time, index) => ({ index, distance: Math.abs(Date.parse(`${time}Z`) - present) }))
    .filter(({ distance }) => distance <= HOUR_MS)
    .sort((a, b) => a.distance - b.distance);
  return firstKnown(
    nearby.flatMap(({ index }) =>
      suffixes.map((suffix) => asCode(valueAt(hourly, `weather_code${suffix}`, index))),
    ),
  );
}

/** Reads a reply of `/v1/forecast`. A variable that it lacks is `null`. */
export function readOpenMeteo(body: unknown, model?: string): Outlook {
  const reply = readShape(replySchema, body);
  const { current, current_units: currentUnits } = reply;
  const suffixes = modelSuffixes(model);
  const today = current.time.slice(0, 10);

  return {
    timeZone: timeZoneOf(reply),
    current: {
      time: instantOf(current.time, reply),
      code: asCode(current.weather_code) ?? nearbyCode(reply, suffixes),
      temperature: toMetric(current.temperature_2m, currentUnits.temperature_2m),
      wind: toMetric(current.wind_speed_10m, currentUnits.wind_speed_10m),
      snowDepth: toMetric(current.snow_depth, currentUnits.snow_depth),
    },
    days: reply.daily.time
      .filter((date) => date >= today)
      .slice(0, 16)
      .map((date) => readDay(reply, date, suffixes)),
  };
}
