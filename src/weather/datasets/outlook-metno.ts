import { HOUR_MS, wallTime } from '../../core/time.ts';
import { ProviderError } from '../calls/errors.ts';
import { dayCondition, type Hour } from '../day-condition.ts';
import type { Outlook, OutlookDay } from '../outlook.ts';
import type { MetnoStep } from '../providers/metno.ts';

/** The series' last day is left out unless it reaches past the afternoon's high. */
const LAST_HOUR_NEEDED = 17;

interface DayRecord {
  hours: Hour[];
  temperatures: (number | null)[];
  probabilities: (number | null)[];
}

function extreme(pick: typeof Math.max, values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? pick(...known) : null;
}

function recordsByDate(steps: readonly MetnoStep[], timeZone: string): Map<string, DayRecord> {
  const records = new Map<string, DayRecord>();
  function recordOf(date: string): DayRecord {
    const record = records.get(date) ?? { hours: [], temperatures: [], probabilities: [] };
    records.set(date, record);
    return record;
  }

  for (const step of steps) {
    recordOf(wallTime(step.time, timeZone).date).temperatures.push(step.temperature);
    for (let passed = 0; passed < step.hours; passed++) {
      const { date, hour } = wallTime(step.time + passed * HOUR_MS, timeZone);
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

function daysOf(steps: readonly MetnoStep[], timeZone: string): OutlookDay[] {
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

export function outlookFromSteps(
  steps: readonly MetnoStep[],
  timeZone: string,
  now: number,
): Outlook {
  const present =
    steps.findLast(({ time, hours }) => time <= now && now < time + hours * HOUR_MS) ?? steps[0];
  if (!present) throw new ProviderError('Its reply has no forecast.');
  const { time, code, temperature, windSpeed: wind } = present;
  return { timeZone, current: { time, code, temperature, wind }, days: daysOf(steps, timeZone) };
}
