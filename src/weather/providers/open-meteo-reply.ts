import { z } from 'zod';
import { isTimeZone, offsetZone } from '../../core/time.ts';
import { readShape } from '../calls/errors.ts';

/** To °C, km/h, mm and m, by the unit that a reply names. */
const TO_METRIC: Readonly<Record<string, (value: number) => number>> = {
  '°F': (degrees) => (degrees - 32) / 1.8,
  'mp/h': (speed) => speed * 1.609344,
  'm/s': (speed) => speed * 3.6,
  kn: (speed) => speed * 1.852,
  inch: (depth) => depth * 25.4,
  ft: (length) => length * 0.3048,
};

/** Local time without an offset, such as `2026-02-06T16:30`. */
export const localTimeSchema = z.iso.datetime({ local: true, precision: -1 });
export const unitsSchema = z.record(z.string(), z.string()).catch({});

export const zoneSchema = z.object({
  utc_offset_seconds: z.number().gt(-86_400).lt(86_400),
  timezone: z.string().optional(),
});

type Zone = z.infer<typeof zoneSchema>;
type BlockName = 'hourly' | 'minutely_15' | 'daily';

/** One block of a reply. */
export interface OpenMeteoSeries {
  timeZone: string;
  /** As the reply has them. In `daily` they are the place's dates. */
  labels: string[];
  /** Epoch milliseconds. */
  times: number[];
  /** A variable in metric units, one value for each time. What the reply lacks is `null`. */
  column(variable: string): (number | null)[];
}

export function toMetric(value: unknown, unit = ''): number | null {
  if (typeof value !== 'number' || !Number.isFinite(value)) return null;
  return Object.hasOwn(TO_METRIC, unit) ? (TO_METRIC[unit]?.(value) ?? null) : value;
}

export function firstKnown(values: readonly (number | null | undefined)[]): number | null {
  return values.find((value) => typeof value === 'number') ?? null;
}

export function timeZoneOf({ timezone, utc_offset_seconds: offset }: Zone): string {
  return timezone && isTimeZone(timezone) ? timezone : offsetZone(offset);
}

/** One offset labels a whole reply, even past a clock change, so the zone's name is no guide. */
export function instantOf(label: string, zone: Zone): number {
  const time = label.includes('T') ? label : `${label}T00:00`;
  return Date.parse(`${time}Z`) - zone.utc_offset_seconds * 1000;
}

/** With `suffixes` from `modelSuffixes`, each value is that of the first model that has one. */
export function readOpenMeteoSeries(
  body: unknown,
  name: BlockName,
  suffixes: readonly string[] = [''],
): OpenMeteoSeries {
  const zone = readShape(zoneSchema, body);
  const blockSchema = z.looseObject({
    time: z.array(name === 'daily' ? z.iso.date() : localTimeSchema),
  });
  const reply = readShape(z.looseObject({ [name]: blockSchema }), body);
  const block = reply[name] ?? { time: [] };
  const units = unitsSchema.parse(reply[`${name}_units`]);

  function valueAt(key: string, index: number): number | null {
    const values = block[key];
    return Array.isArray(values) ? toMetric(values[index], units[key]) : null;
  }

  return {
    timeZone: timeZoneOf(zone),
    labels: block.time,
    times: block.time.map((label) => instantOf(label, zone)),
    column: (variable) =>
      block.time.map((_, index) =>
        firstKnown(suffixes.map((suffix) => valueAt(variable + suffix, index))),
      ),
  };
}
