import { z } from 'zod';
import { isoInZone } from '../../core/time.ts';
import { toUnits, type Units } from '../../core/units.ts';
import type { Locale } from '../../languages/locale.ts';
import { isoTime, measured } from '../fields/types.ts';
import { type Marine, NO_WIND, type SeaHour } from './model.ts';
import { forceOf, SEA_STATE_NAMES, seaStateOf, toKnots } from './scales.ts';

const NO_WAVES = { height: null, period: null, direction: null };

const direction = measured.describe('Where it comes from, in degrees.');
const readings = z.strictObject({
  wave_height: measured.describe('The significant height, in m, or feet for `us`.'),
  wave_period: measured.describe('In seconds.'),
  wave_direction: direction,
  sea_state: z.enum(SEA_STATE_NAMES).nullable().describe('On the Douglas scale.'),
  swell_height: measured,
  swell_period: measured,
  swell_direction: direction,
  wind_knots: measured,
  gust_knots: measured,
  beaufort: measured,
  wind_direction: direction,
  sea_temperature: measured,
  sea_level: measured.describe('Above mean sea level, not chart datum.'),
});

/** The readings at its top are those of the present hour. */
export const marineData = readings.extend({
  tides: z.array(
    z.strictObject({ type: z.enum(['high', 'low']), time: isoTime, level: z.number() }),
  ),
  hours: z.array(readings.extend({ time: isoTime })),
});

function readingsOf(hour: Partial<SeaHour>, units: Units): z.output<typeof readings> {
  const { waves = NO_WAVES, swell = NO_WAVES, wind = NO_WIND } = hour;
  return {
    wave_height: toUnits('height', waves.height, units, 2),
    wave_period: waves.period,
    wave_direction: waves.direction,
    sea_state: waves.height === null ? null : seaStateOf(waves.height),
    swell_height: toUnits('height', swell.height, units, 2),
    swell_period: swell.period,
    swell_direction: swell.direction,
    wind_knots: toKnots(wind.speed),
    gust_knots: toKnots(wind.gusts),
    beaufort: forceOf(wind.speed),
    wind_direction: wind.direction,
    sea_temperature: toUnits('temperature', hour.temperature ?? null, units, 1),
    sea_level: toUnits('height', hour.level ?? null, units, 2),
  };
}

export function marineDataOf(
  { hours, tides, timeZone }: Marine,
  { units }: Locale,
): z.output<typeof marineData> {
  return {
    ...readingsOf(hours[0] ?? {}, units),
    tides: tides.map(({ type, time, level }) => ({
      type,
      time: isoInZone(time, timeZone),
      level: toUnits('height', level, units, 2),
    })),
    hours: hours.map((hour) => ({
      time: isoInZone(hour.time, timeZone),
      ...readingsOf(hour, units),
    })),
  };
}
