import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { SetupError } from '../../core/errors.ts';
import type { AddressRange } from '../../limits/address.ts';
import type { LimitSettings } from '../../limits/rate-limit.ts';
import type { WeatherSettings } from '../../weather/index.ts';
import { readAccountSettings, type AccountSettings } from './accounts.ts';
import type { Environment } from './environment.ts';
import { readLimitSettings } from './limits.ts';
import { createSettingsReader, type SettingsReader } from './reader.ts';
import { addressRange, headerSecret, httpUrl, listOf, oneOf, onOff } from './types.ts';
import { secret, serviceUrl, text, wholeNumber } from './types.ts';
import { readWeatherSettings } from './weather.ts';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const YEAR_SECONDS = 365 * 86_400;

export const BASE_PATH_WARNING =
  'WEATHERGLASS_BASE_URL has a path. Signed URLs and the API work under it, but the site and its ' +
  'sign-in links need the root of a host.';

export interface Settings {
  host: string;
  port: number;
  /** Without a trailing slash. */
  baseUrl: string;
  /** Whether the operator set it, rather than it following from `host` and `port`. */
  baseUrlIsSet: boolean;
  dataDir: string;
  signing: boolean;
  /** False too while accounts are off, since then there is no database. */
  widgets: boolean;
  signingSecrets: string[] | undefined;
  serverKey: string | undefined;
  trustedProxies: AddressRange[];
  ttlMin: number;
  ttlMax: number;
  renderCacheSeconds: number;
  redisUrl: string | undefined;
  metricsToken: string | undefined;
  logLevel: (typeof LOG_LEVELS)[number];
  limits: LimitSettings;
  weather: WeatherSettings;
  accounts: AccountSettings;
  warnings: string[];
}

/** Where this machine reaches the server. Browsers refuse the "any address" spellings. */
export function localUrl(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

export function hasPath(baseUrl: string): boolean {
  return new URL(baseUrl).pathname !== '/';
}

/** If only one bound is set, the default of the other moves so that they do not cross. */
function readLifetimes({ read }: SettingsReader): Pick<Settings, 'ttlMin' | 'ttlMax'> {
  const least = read('WEATHERGLASS_TTL_MIN', wholeNumber(1, YEAR_SECONDS));
  const most = read('WEATHERGLASS_TTL_MAX', wholeNumber(1, YEAR_SECONDS));
  const ttlMin = least ?? Math.min(300, most ?? 300);
  const ttlMax = most ?? Math.max(900, ttlMin);
  if (ttlMin <= ttlMax) return { ttlMin, ttlMax };
  throw new SetupError(
    `WEATHERGLASS_TTL_MIN (${ttlMin}) must not be over WEATHERGLASS_TTL_MAX (${ttlMax}).`,
  );
}

/** Throws a SetupError that names the first bad value. */
export function readSettings(environment: Environment): Settings {
  const reader = createSettingsReader(environment);
  const { read } = reader;
  const host = read('HOST', text) ?? '127.0.0.1';
  const port = read('PORT', wholeNumber(0, 65_535)) ?? 8080;
  const baseUrl = read('WEATHERGLASS_BASE_URL', httpUrl);
  const accounts = readAccountSettings(reader);
  return {
    host,
    port,
    baseUrl: baseUrl ?? localUrl(host, port),
    baseUrlIsSet: baseUrl !== undefined,
    dataDir: resolve(read('WEATHERGLASS_DATA_DIR', text) ?? 'data'),
    signing: read('WEATHERGLASS_SIGNING', onOff) ?? true,
    widgets: (read('WEATHERGLASS_WIDGETS', onOff) ?? true) && accounts.enabled,
    signingSecrets: read('WEATHERGLASS_SIGNING_SECRETS', listOf(secret)),
    serverKey: read('WEATHERGLASS_SERVER_KEY', headerSecret),
    trustedProxies: read('WEATHERGLASS_TRUSTED_PROXIES', listOf(addressRange)) ?? [],
    ...readLifetimes(reader),
    renderCacheSeconds:
      read('WEATHERGLASS_RENDER_CACHE_SECONDS', wholeNumber(0, YEAR_SECONDS)) ?? 600,
    redisUrl: read('WEATHERGLASS_REDIS_URL', serviceUrl('redis', 'rediss')),
    metricsToken: read('WEATHERGLASS_METRICS_TOKEN', headerSecret),
    logLevel: read('WEATHERGLASS_LOG_LEVEL', oneOf(LOG_LEVELS)) ?? 'info',
    limits: readLimitSettings(reader),
    weather: readWeatherSettings(reader, baseUrl),
    accounts,
    warnings: [
      ...reader.unknownNames(),
      ...(baseUrl && hasPath(baseUrl) ? [BASE_PATH_WARNING] : []),
    ],
  };
}

/** The settings once the server has its port, which with `PORT=0` the system chooses. */
export function withPort(settings: Settings, port: number): Settings {
  const baseUrl = settings.baseUrlIsSet ? settings.baseUrl : localUrl(settings.host, port);
  return { ...settings, port, baseUrl };
}
