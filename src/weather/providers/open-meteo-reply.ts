import { z } from 'zod';
import { isCode } from '../../conditions/codes.ts';
import { HOUR_MS, isTimeZone, offsetZone } from '../calendar.ts';
import { dayCondition, type Hour } from '../day-condition.ts';
import type { Day, Outlook } from '../outlook.ts';
import { readShape } from '../upstream.ts';

const DEFAULT_MODEL = 'best_match';
const KMH_PER_UNIT: Readonly<Record<string, number>> = { 'mp/h': 1.609344, 'm/s': 3.6, kn: 1.852 };

/** Local time without an offset, such as `2026-02-06T16:30`. */
const wallTime = z.iso.datetime({ local: true, precision: -1 });
const units = z.record(z.string(), z.string()).catch({});

const replySchema = z.object({
  utc_offset_seconds: z.number().gt(-86_400).lt(86_400),
  timezone: z.string().optional(),
  current: z.looseObject({ time: wallTime }),
  current_units: units,
  hourly: z.looseObject({ time: z.array(wallTime) }).default({ time: [] }),
  daily: z.looseObject({ time: z.array(z.iso.date()) }).default({ time: [] }),
  daily_units: units,
});

type ForecastReply = z.infer<typeof replySchema>;
type Block = Record<string, unknown>;

/** The default model stands behind the chosen one, which may end early or not cover the place. */
export function modelsToAsk(chosen = ''): string[] {
  const models = chosen.split(',').map((model) => model.trim().toLowerCase());
  return [...new Set([...models.filter(Boolean), DEFAULT_MODEL])];
}

function asNumber(value: unknown): number | null {
  return typeof value === 'number' && Number.isFinite(value) ? value : null;
}

function asCode(value: unknown): number | null {
  return isCode(value) ? value : null;
}

function celsius(value: unknown, unit: string | undefined): number | null {
  const degrees = asNumber(value);
  return degrees !== null && unit === '°F' ? (degrees - 32) / 1.8 : degrees;
}

function kmh(value: unknown, unit = ''): number | null {
  const speed = asNumber(value);
  return speed === null ? null : speed * (KMH_PER_UNIT[unit] ?? 1);
}

function valueAt(block: Block, key: string, index: number): unknown {
  const column = block[key];
  return Array.isArray(column) ? column[index] : undefined;
}

function firstKnown(values: readonly (number | null)[]): number | null {
  return values.find((value) => value !== null) ?? null;
}

function hoursOf({ hourly }: ForecastReply, date: string, suffix: string): Hour[] {
  return hourly.time.flatMap((time, index) => {
    if (!time.startsWith(date)) return [];
    const code = asCode(valueAt(hourly, `weather_code${suffix}`, index));
    return { hour: Number(time.slice(11, 13)), code };
  });
}

function readDay(reply: ForecastReply, date: string, suffixes: readonly string[]): Day {
  // A model that stops at noon does not know the day's high, so the fullest account comes first.
  const accounts = suffixes
    .map((suffix) => ({ suffix, hours: hoursOf(reply, date, suffix) }))
    .map((account) => ({ ...account, gaps: account.hours.filter((h) => h.code === null).length }))
    .sort((a, b) => a.gaps - b.gaps);

  const index = reply.daily.time.indexOf(date);
  function daily(name: string, read: (value: unknown, unit?: string) => number | null): Day['low'] {
    const keys = accounts.map(({ suffix }) => name + suffix);
    return firstKnown(
      keys.map((key) => read(valueAt(reply.daily, key, index), reply.daily_units[key])),
    );
  }

  return {
    date,
    code:
      firstKnown(accounts.map(({ hours }) => dayCondition(hours))) ?? daily('weather_code', asCode),
    high: daily('temperature_2m_max', celsius),
    low: daily('temperature_2m_min', celsius),
    precipitationProbability: daily('precipitation_probability_max', asNumber),
  };
}

/** The code of an hour next to the present, for when `current` has none. */
function nearbyCode({ current, hourly }: ForecastReply, suffixes: readonly string[]): Day['code'] {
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
  const { current, current_units: currentUnits, timezone, utc_offset_seconds: offset } = reply;
  // Keys carry their model's name only where two or more models cover the place.
  const suffixes = ['', ...modelsToAsk(model).map((name) => `_${name}`)];
  const today = current.time.slice(0, 10);

  return {
    timeZone: timezone && isTimeZone(timezone) ? timezone : offsetZone(offset),
    current: {
      time: Date.parse(`${current.time}Z`) - offset * 1000,
      code: asCode(current.weather_code) ?? nearbyCode(reply, suffixes),
      temperature: celsius(current.temperature_2m, currentUnits.temperature_2m),
      wind: kmh(current.wind_speed_10m, currentUnits.wind_speed_10m),
    },
    days: reply.daily.time
      .filter((date) => date >= today)
      .slice(0, 16)
      .map((date) => readDay(reply, date, suffixes)),
  };
}
