// One call to each provider API, read as a render would read it, with no cache and no fallback.
import type { Hosts } from './calls/hosts.ts';
import { ProviderError } from './calls/errors.ts';
import type { Dataset } from './dataset.ts';
import { readCandidates } from './places/candidates.ts';
import { PROVIDERS } from './providers/index.ts';
import type { WeatherSettings } from './settings.ts';
import type { BindSources } from './sources.ts';

const KNOWN_TOWN = 'Prague';

/** A data set, and small queries for it: enough that each of its sources covers one. */
export interface Probe {
  dataset: Dataset<unknown, unknown>;
  queries: readonly unknown[];
}

export function defineProbe<Query, Data>(
  dataset: Dataset<Query, Data>,
  ...queries: NoInfer<Query>[]
): Probe {
  return { dataset: dataset as Dataset<unknown, unknown>, queries };
}

export interface ApiCheck {
  name: string;
  /** The setting that names its origin. */
  setting: string;
  /** Rejects with a `ProviderError`. */
  run(): Promise<void>;
}

function geocodingCheck(hosts: Hosts, { geocodingUrl, openMeteoKey }: WeatherSettings): ApiCheck {
  return {
    name: 'open-meteo geocoding',
    setting: 'WEATHERGLASS_GEOCODING_URL',
    async run() {
      const url = new URL(`/v1/search?name=${KNOWN_TOWN}&count=1`, geocodingUrl);
      if (openMeteoKey) url.searchParams.set('apikey', openMeteoKey);
      const { body } = await hosts.geocoder.get(url, {
        signal: hosts.closed,
        hangUp: hosts.closed,
      });
      if (readCandidates(body).length === 0)
        throw new ProviderError(`It does not find ${KNOWN_TOWN}.`);
    },
  };
}

/** The first probe that reaches an API stands for it. A provider that is not in use gets no call. */
export function listApiChecks(
  probes: readonly Probe[],
  bindSources: BindSources,
  hosts: Hosts,
  settings: WeatherSettings,
): ApiCheck[] {
  const checks = new Map<string, ApiCheck>();
  for (const { dataset, queries } of probes) {
    for (const source of queries.flatMap((query) => bindSources(dataset, query))) {
      const name = `${source.provider} ${source.api ?? dataset.name}`;
      if (checks.has(name)) continue;
      checks.set(name, {
        name,
        setting: PROVIDERS[source.provider].originSetting,
        async run() {
          await source.ask({ signal: hosts.closed });
        },
      });
    }
  }
  return [...checks.values(), ...(settings.geocoding ? [geocodingCheck(hosts, settings)] : [])];
}
