import { createGeocoder, type Geocoder } from './places/geocoder.ts';
import { createTowns, type Towns } from './places/towns.ts';
import { createReports, type Reports } from './reports.ts';
import type { WeatherOptions } from './settings.ts';

export type { SharedCache } from './lookups.ts';
export type { NamedPlace } from './places/candidates.ts';
export type { NearbyTown } from './places/towns.ts';
export type { Report } from './report.ts';
export { weatherUnavailable } from './reports.ts';
export { PROVIDER_NAMES, type WeatherSettings } from './settings.ts';

export type Weather = Reports & Geocoder & { nearestTown: Towns['nearest'] };

/** Calls nothing until it is asked. `close` ends the calls that are under way. */
export function createWeather(options: WeatherOptions): Weather {
  const towns = createTowns();
  const reports = createReports(options);
  const geocoder = createGeocoder(options, towns);
  return {
    geocode: geocoder.geocode,
    nearestTown: towns.nearest,
    report: reports.report,
    status: reports.status,
    close() {
      reports.close();
      geocoder.close();
    },
  };
}
