import { z } from 'zod';
import { isoInZone } from '../../core/time.ts';
import { toUnits, type Units } from '../../core/units.ts';
import { isoTime, measured } from '../fields/types.ts';
import type { Journey } from './model.ts';

const stopData = z.strictObject({
  name: z.string().nullable(),
  lat: z.number(),
  lon: z.number(),
  distance: z.number().describe('From the start: in km, or in miles for `us` and `uk`.'),
  time: isoTime.describe('When you get there.'),
  temperature: measured,
  precipitation: measured.describe('What falls in that hour.'),
  code: z.int().nullable(),
  wind_speed: measured,
  wind_direction: measured.describe('Where it comes from, in degrees.'),
  headwind: measured.describe('The part of the wind against you. Negative from behind.'),
});

export const journeyData = z.strictObject({
  stops: z.array(stopData),
  beyond_forecast: z.boolean().describe('Whether the route ends after the forecast does.'),
});

export function dataOf({ stops, outside }: Journey, units: Units): z.output<typeof journeyData> {
  return {
    stops: stops.map((stop) => ({
      name: stop.name ?? null,
      lat: stop.lat,
      lon: stop.lon,
      distance: toUnits('distance', stop.km, units, 2),
      time: isoInZone(stop.time, stop.timeZone),
      temperature: toUnits('temperature', stop.temperature, units, 1),
      precipitation: toUnits('precipitation', stop.precipitation, units, units === 'us' ? 3 : 1),
      code: stop.code,
      wind_speed: toUnits('wind', stop.windSpeed, units, 1),
      wind_direction: stop.windDirection,
      headwind: toUnits('wind', stop.headwind, units, 1),
    })),
    beyond_forecast: outside === 'beyond',
  };
}
