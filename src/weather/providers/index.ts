import type { Provider } from './provider.ts';

const DECLARED = {
  'open-meteo': {
    credit: { text: 'Open-Meteo.com', url: 'https://open-meteo.com/' },
    originSetting: 'WEATHERGLASS_OPEN_METEO_URL',
    defaultOrigin: 'https://api.open-meteo.com',
  },
  metno: {
    credit: { text: 'MET Norway', url: 'https://api.met.no/' },
    originSetting: 'WEATHERGLASS_METNO_URL',
    defaultOrigin: 'https://api.met.no',
    // More than 20 a second need an agreement.
    terms: { callsPerSecond: 16 },
    requiresCaching: true,
  },
  nws: {
    credit: { text: 'National Weather Service', url: 'https://www.weather.gov/' },
    originSetting: 'WEATHERGLASS_NWS_URL',
    defaultOrigin: 'https://api.weather.gov',
    // Warnings come with the outlines of their areas.
    terms: { largestReplyMiB: 4 },
  },
  eccc: {
    // Its licence prescribes these words and this link.
    credit: {
      text: 'Data Source: Environment and Climate Change Canada',
      url: 'https://eccc-msc.github.io/open-data/licence/readme_en/',
    },
    originSetting: 'WEATHERGLASS_ECCC_URL',
    defaultOrigin: 'https://api.weather.gc.ca',
    terms: { largestReplyMiB: 4 },
  },
  brightsky: {
    credit: { text: 'Deutscher Wetterdienst', url: 'https://www.dwd.de/' },
    originSetting: 'WEATHERGLASS_BRIGHTSKY_URL',
    defaultOrigin: 'https://api.brightsky.dev',
  },
} satisfies Record<string, Provider>;

export type ProviderName = keyof typeof DECLARED;

export const PROVIDERS: Readonly<Record<ProviderName, Provider>> = DECLARED;
export const PROVIDER_NAMES = Object.keys(DECLARED) as ProviderName[];

/** Those that `WEATHERGLASS_PROVIDERS` chooses among. The others may always be asked. */
export const FORECAST_PROVIDERS: readonly ProviderName[] = ['open-meteo', 'metno'];
