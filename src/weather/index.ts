import { createGeocoder, type Geocoder } from './places/geocoder.ts';
import { createReports, type Reports } from './reports.ts';
import type { WeatherOptions } from './settings.ts';

export type { SharedCache } from './lookups.ts';
export type { Report } from './report.ts';
export { weatherUnavailable } from './reports.ts';
export { PROVIDER_NAMES, type WeatherSettings } from './settings.ts';

export type Weather = Reports & Geocoder;

/** Calls nothing until it is asked. `close` ends the calls that are under way. */
export function createWeather(options: WeatherOptions): Weather {
  const reports = createReports(options);
  const geocoder = createGeocoder(options);
  return {
    geocode: geocoder.geocode,
    report: reports.report,
    status: reports.status,
    close() {
      reports.close();
      geocoder.close();
    },
  };
}
