import { packageVersion } from '../../core/package.ts';
import type { WeatherSettings } from '../../weather/index.ts';
import type { SettingsReader, ValueType } from './reader.ts';
import { httpOrigin, listOf, oneOf, onOff, text, wholeNumber } from './types.ts';

const PROVIDERS = ['open-meteo', 'metno'] as const;

const model: ValueType<string> = {
  expected: 'the name of one Open-Meteo model, such as meteoswiss_icon_ch1',
  parse: (value) => (/^\w+$/.test(value) ? value.toLowerCase() : undefined),
};

const contact: ValueType<string> = {
  expected: 'an e-mail address or a URL, in ASCII',
  parse: (value) => (/^[!-~]+$/.test(value) ? value : undefined),
};

/** `siteUrl` is how a provider reaches the operator when no contact is set. */
export function readWeatherSettings({ read }: SettingsReader, siteUrl?: string): WeatherSettings {
  const openMeteoKey = read('WEATHERGLASS_OPEN_METEO_KEY', text);
  const plan = openMeteoKey ? 'customer-' : '';
  const reachedAt = read('WEATHERGLASS_CONTACT', contact) ?? siteUrl ?? 'self-hosted';
  return {
    providers: [...new Set(read('WEATHERGLASS_PROVIDERS', listOf(oneOf(PROVIDERS))) ?? PROVIDERS)],
    openMeteoUrl:
      read('WEATHERGLASS_OPEN_METEO_URL', httpOrigin) ?? `https://${plan}api.open-meteo.com`,
    geocoding: read('WEATHERGLASS_GEOCODING', onOff) ?? true,
    geocodingUrl:
      read('WEATHERGLASS_GEOCODING_URL', httpOrigin) ??
      `https://${plan}geocoding-api.open-meteo.com`,
    metnoUrl: read('WEATHERGLASS_METNO_URL', httpOrigin) ?? 'https://api.met.no',
    openMeteoKey,
    openMeteoModel: read('WEATHERGLASS_OPEN_METEO_MODEL', model),
    cacheSeconds: read('WEATHERGLASS_WEATHER_CACHE_SECONDS', wholeNumber(0, 21_600)) ?? 900,
    userAgent: `Weatherglass/${packageVersion()} (${reachedAt})`,
  };
}
