import { parseTime } from '../../core/parse-time.ts';
import { DAY_MS, dayNumber, HOUR_MS, type Period, zoneOffset } from '../../core/time.ts';
import { type Quantity, toMetric, type Units } from '../../core/units.ts';
import type { Hourly } from './fields.ts';
import { type Meteogram, periodOf, type Step } from './model.ts';

/** Own data has no place and so no sun. Its nights go by the clock. */
const NIGHT = { fromHour: 18, hours: 12 };

function nightsByClock({ start, end }: Period, timeZone: string): Period[] {
  const nights: Period[] = [];
  for (let day = dayNumber(start, timeZone) - 1; day <= dayNumber(end, timeZone); day++) {
    const nightfall = day * DAY_MS + NIGHT.fromHour * HOUR_MS - zoneOffset(start, timeZone);
    const daybreak = nightfall + NIGHT.hours * HOUR_MS;
    nights.push({ start: Math.max(start, nightfall), end: Math.min(end, daybreak) });
  }
  return nights.filter((night) => night.start < night.end);
}

/** The meteogram of a cleaned `hourly`. */
export function meteogramOfColumns(hourly: Hourly, units: Units, withBand: boolean): Meteogram {
  const { instant = 0, zone = 'UTC' } = parseTime(hourly.start) ?? {};
  const { step_hours: hours = 1 } = hourly;

  const steps = hourly.temperature.map((_, index): Step => {
    const read = (quantity: Quantity, column?: readonly (number | null)[]): number | null =>
      toMetric(quantity, column?.[index] ?? null, units);
    return {
      time: instant + index * hours * HOUR_MS,
      hours,
      temperature: read('temperature', hourly.temperature),
      precipitation: read('precipitation', hourly.precipitation),
      code: hourly.code?.[index] ?? null,
      windSpeed: read('wind', hourly.wind_speed),
      windGusts: null,
      windDirection: hourly.wind_direction?.[index] ?? null,
      p10: withBand ? read('temperature', hourly.p10) : null,
      p90: withBand ? read('temperature', hourly.p90) : null,
    };
  });
  return { timeZone: zone, steps, nights: nightsByClock(periodOf(steps), zone) };
}
