import type { Clock } from '../core/clock.ts';
import type { Log } from '../core/log.ts';
import type { Fetch, ProxySettings } from './calls/connection.ts';
import type { SharedCache } from './lookups.ts';
import type { ProviderName } from './providers/index.ts';

export interface WeatherSettings {
  /** The forecast providers that may be asked, in order. */
  providers: ProviderName[];
  origins: Record<ProviderName, string>;
  /** Whether the online geocoder is asked. Without it only listed towns are found. */
  geocoding: boolean;
  geocodingUrl: string;
  openMeteoKey?: string;
  openMeteoModel?: string;
  /** The weight that all data sets but the cards' may spend in a day. */
  openMeteoExtraCalls: number;
  cacheSeconds: number;
  userAgent: string;
  proxy?: ProxySettings;
}

export interface WeatherOptions {
  settings: WeatherSettings;
  clock: Clock;
  log: Log;
  shared?: SharedCache;
  /** Where persistent data sets are kept. Without it they last as long as the process. */
  dataDir?: string;
  /** Takes the place of the network. */
  fetch?: Fetch;
}
