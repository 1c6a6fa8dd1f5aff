import { createLoader, type Loader } from './cache/loader.ts';
import { createHosts } from './calls/hosts.ts';
import type { Dataset } from './dataset.ts';
import { createGeocoder, type Geocoder } from './places/geocoder.ts';
import { createTimeZoneFinder, type TimeZoneAt } from './places/time-zones.ts';
import { createTowns, type Towns } from './places/towns.ts';
import { type ApiCheck, listApiChecks, type Probe } from './probe.ts';
import { createReports, type GetReport } from './reports.ts';
import type { WeatherOptions } from './settings.ts';
import { createSourceBinder, requireSource } from './sources.ts';
import { createSurroundings, type GetSurroundings } from './surroundings/index.ts';
import { createOpenSeaFinder, type IsOpenSea } from './surroundings/open-sea.ts';

export { weatherUnavailable, type Load } from './cache/loader.ts';
export { ProviderError, readShape } from './calls/errors.ts';
export { placeKey, roundedPlace, type Coordinates } from './coordinates.ts';
export { defineDataset, NOT_COVERED } from './dataset.ts';
export type { Dataset, Fetched, Source, SourceContext } from './dataset.ts';
export { DEFAULT_ENSEMBLE_MODEL, ensembleForecast } from './datasets/ensemble-forecast.ts';
export type { EnsembleForecast } from './datasets/ensemble-forecast.ts';
export { outlook } from './datasets/outlook.ts';
export { hourlyForecast } from './datasets/hourly-forecast.ts';
export type { HourlyForecast, HourlyStep } from './datasets/hourly-forecast.ts';
export { presentReadings, type PresentReadings } from './datasets/present-readings.ts';
export type { SharedCache } from './lookups.ts';
export { moonAt } from './moon.ts';
export type { NamedPlace } from './places/candidates.ts';
export { foldName } from './places/fold.ts';
export type { NearbyTown } from './places/towns.ts';
export { type ApiCheck, defineProbe, type Probe } from './probe.ts';
export { FORECAST_PROVIDERS, PROVIDER_NAMES, PROVIDERS } from './providers/index.ts';
export type { ProviderName } from './providers/index.ts';
export { readOpenMeteoSeries } from './providers/open-meteo-reply.ts';
export { isSelfHosted, openMeteoPlace, openMeteoWeight } from './providers/open-meteo.ts';
export type { Credit } from './providers/provider.ts';
export type { Report } from './report.ts';
export { codeSchema, instantSchema, measureSchema, timeZoneSchema } from './schemas.ts';
export type { WeatherSettings } from './settings.ts';

export interface Weather extends Loader, Geocoder {
  report: GetReport;
  surroundings: GetSurroundings;
  isOpenSea: IsOpenSea;
  nearestTown: Towns['nearest'];
  timeZoneAt: TimeZoneAt;
  listApiChecks: (probes: readonly Probe[]) => ApiCheck[];
  /**
   * Throws a 400 that blames `field` when `WEATHERGLASS_PROVIDERS` leaves out every source of the
   * data set, or with a query, every source that may cover it.
   */
  requireSource: <Query, Data>(dataset: Dataset<Query, Data>, field: string, query?: Query) => void;
}

/** Calls nothing until it is asked. `close` ends the calls that are under way. */
export function createWeather(options: WeatherOptions): Weather {
  const hosts = createHosts(options);
  const timeZoneAt = createTimeZoneFinder();
  const loader = createLoader(hosts, options, timeZoneAt);
  const towns = createTowns();
  const geocoder = createGeocoder(options, towns, hosts.geocoder);
  return {
    ...geocoder,
    ...loader,
    nearestTown: towns.nearest,
    surroundings: createSurroundings(),
    isOpenSea: createOpenSeaFinder(),
    timeZoneAt,
    listApiChecks: (probes) =>
      listApiChecks(
        probes,
        createSourceBinder(hosts, options, timeZoneAt),
        hosts,
        options.settings,
      ),
    report: createReports(loader.load, options.clock),
    requireSource: (dataset, field, query) =>
      requireSource(options.settings, dataset, field, query),
    close() {
      hosts.close();
      geocoder.close();
    },
  };
}
