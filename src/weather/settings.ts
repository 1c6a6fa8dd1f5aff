import type { Clock } from '../core/clock.ts';
import type { Log } from '../core/log.ts';
import type { SharedCache } from './lookups.ts';

export const PROVIDER_NAMES = ['open-meteo', 'metno'] as const;

export interface WeatherSettings {
  /** Tried in this order. */
  providers: (typeof PROVIDER_NAMES)[number][];
  openMeteoUrl: string;
  /** Whether the online geocoder is asked. Without it only listed towns are found. */
  geocoding: boolean;
  geocodingUrl: string;
  metnoUrl: string;
  openMeteoKey?: string;
  openMeteoModel?: string;
  cacheSeconds: number;
  userAgent: string;
}

export interface WeatherOptions {
  settings: WeatherSettings;
  clock: Clock;
  log: Log;
  shared?: SharedCache;
}
