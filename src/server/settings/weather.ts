import { packageVersion } from '../../core/package.ts';
import {
  FORECAST_PROVIDERS,
  isSelfHosted,
  PROVIDER_NAMES,
  PROVIDERS,
  type WeatherSettings,
} from '../../weather/index.ts';
import type { SettingsReader, ValueType } from './reader.ts';
import { httpOrigin, limit, listOf, oneOf, onOff, text, wholeNumber } from './types.ts';

/** Of the free 10,000 a day. The rest is left for cards. */
const EXTRA_CALLS = 4000;
const PAID_FORECAST_ORIGIN = 'https://customer-api.open-meteo.com';

const model: ValueType<string> = {
  expected: 'the name of one Open-Meteo model, such as meteoswiss_icon_ch1',
  parse: (value) => (/^\w+$/.test(value) ? value.toLowerCase() : undefined),
};

const contact: ValueType<string> = {
  expected: 'an e-mail address or a URL, in ASCII',
  parse: (value) => (/^[!-~]+$/.test(value) ? value : undefined),
};

type Read = SettingsReader['read'];

function readOrigins(read: Read, paid: boolean): WeatherSettings['origins'] {
  const origins = PROVIDER_NAMES.map((name) => {
    const { originSetting, defaultOrigin } = PROVIDERS[name];
    const usual = paid && name === 'open-meteo' ? PAID_FORECAST_ORIGIN : defaultOrigin;
    return [name, read(originSetting, httpOrigin) ?? usual];
  });
  return Object.fromEntries(origins) as WeatherSettings['origins'];
}

/** Read as curl reads them. Other programs share these names, so no value stops the start. */
function readProxy(read: Read): WeatherSettings['proxy'] {
  const address = read('https_proxy', text) ?? read('HTTPS_PROXY', text);
  const exceptions = read('no_proxy', text) ?? read('NO_PROXY', text) ?? '';
  if (!address) return undefined;
  const url = URL.parse(address.includes('://') ? address : `http://${address}`);
  return url && /^https?:$/.test(url.protocol) ? { url: url.href, exceptions } : undefined;
}

/** `siteUrl` is how a provider reaches the operator when no contact is set. */
export function readWeatherSettings({ read }: SettingsReader, siteUrl?: string): WeatherSettings {
  const openMeteoKey = read('WEATHERGLASS_OPEN_METEO_KEY', text);
  const plan = openMeteoKey ? 'customer-' : '';
  const reachedAt = read('WEATHERGLASS_CONTACT', contact) ?? siteUrl ?? 'self-hosted';
  const providers = read('WEATHERGLASS_PROVIDERS', listOf(oneOf(FORECAST_PROVIDERS)));
  const origins = readOrigins(read, openMeteoKey !== undefined);
  const hasFreeQuota = !openMeteoKey && !isSelfHosted(origins['open-meteo']);
  return {
    providers: [...new Set(providers ?? FORECAST_PROVIDERS)],
    origins,
    geocoding: read('WEATHERGLASS_GEOCODING', onOff) ?? true,
    geocodingUrl:
      read('WEATHERGLASS_GEOCODING_URL', httpOrigin) ??
      `https://${plan}geocoding-api.open-meteo.com`,
    openMeteoKey,
    openMeteoModel: read('WEATHERGLASS_OPEN_METEO_MODEL', model),
    openMeteoExtraCalls:
      read('WEATHERGLASS_OPEN_METEO_EXTRA_CALLS', limit) ?? (hasFreeQuota ? EXTRA_CALLS : Infinity),
    proxy: readProxy(read),
    cacheSeconds: read('WEATHERGLASS_WEATHER_CACHE_SECONDS', wholeNumber(0, 21_600)) ?? 900,
    userAgent: `Weatherglass/${packageVersion()} (${reachedAt})`,
  };
}
