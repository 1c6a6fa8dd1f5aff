import { invalidRequest } from '../core/errors.ts';
import { createBudget } from './calls/budget.ts';
import { readShape } from './calls/errors.ts';
import type { CallOptions, HostReply } from './calls/host.ts';
import type { Hosts } from './calls/hosts.ts';
import { NOT_COVERED, type Dataset, type Source, type SourceRequest } from './dataset.ts';
import type { TimeZoneAt } from './places/time-zones.ts';
import { FORECAST_PROVIDERS, PROVIDERS, type ProviderName } from './providers/index.ts';
import { OPEN_METEO_APIS, openMeteoOrigin } from './providers/open-meteo.ts';
import type { HostTerms } from './providers/provider.ts';
import type { WeatherOptions, WeatherSettings } from './settings.ts';

const API_IS_RETIRING = 203;

export type AskOptions = Pick<CallOptions, 'signal' | 'canWait' | 'onSend'>;

/** A source that is tied to its host and to one query. */
export interface BoundSource<Data> {
  provider: ProviderName;
  /** Which of Open-Meteo's APIs it calls. */
  api?: string;
  isFailing(): boolean;
  ask(options: AskOptions): Promise<Data | typeof NOT_COVERED>;
}

/** The sources that may be asked and may cover the query, in order. */
export type BindSources = <Query, Data>(
  dataset: Dataset<Query, Data>,
  query: Query,
) => BoundSource<Data>[];

interface Endpoint {
  origin: string;
  path: string;
  terms?: HostTerms;
  apikey?: string;
  weight: number;
}

function isAllowed(provider: ProviderName, { providers }: WeatherSettings): boolean {
  return providers.includes(provider) || !FORECAST_PROVIDERS.includes(provider);
}

/** With a query, only the sources that may cover it count, and it is no fault if there is none. */
export function requireSource<Query, Data>(
  settings: WeatherSettings,
  dataset: Dataset<Query, Data>,
  field: string,
  query?: Query,
): void {
  const needed = dataset.sources
    .filter((source) => query === undefined || (source.covers?.(query) ?? true))
    .map(({ provider }) => provider);
  if (needed.length === 0 || needed.some((provider) => isAllowed(provider, settings))) return;
  const names = [...new Set(needed)].join(' or ');
  throw invalidRequest(
    `This "${field}" needs data from ${names}, which this server leaves out of WEATHERGLASS_PROVIDERS.`,
    field,
  );
}

function searchOf(params: SourceRequest['params']): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
}

export function createSourceBinder(
  hosts: Hosts,
  options: WeatherOptions,
  timeZoneAt: TimeZoneAt,
): BindSources {
  const { settings, clock, log } = options;
  const spend = createBudget(settings.openMeteoExtraCalls, clock, log);

  function endpointOf<Query, Data>(source: Source<Query, Data>, query: Query): Endpoint {
    const origin = settings.origins[source.provider];
    if (source.provider !== 'open-meteo') {
      return { origin, path: '/', terms: PROVIDERS[source.provider].terms, weight: 0 };
    }
    const { api, weight } = source;
    return {
      ...OPEN_METEO_APIS[api],
      origin: openMeteoOrigin(api, origin, settings.openMeteoKey),
      apikey: settings.openMeteoKey,
      weight: typeof weight === 'number' ? weight : weight(query, settings),
    };
  }

  function bind<Query, Data>(
    dataset: Dataset<Query, Data>,
    source: Source<Query, Data>,
    query: Query,
  ): BoundSource<Data> {
    const { provider } = source;
    const endpoint = endpointOf(source, query);
    const host = hosts.of(provider, endpoint.origin);

    async function get(request: SourceRequest, asking: AskOptions): Promise<HostReply> {
      const url = new URL(endpoint.origin);
      url.pathname = request.path ?? endpoint.path;
      url.search = searchOf({ ...request.params, apikey: endpoint.apikey });
      const reply = await host.get(url, {
        ...asking,
        hangUp: hosts.closed,
        terms: endpoint.terms,
        expectedStatuses: request.expectedStatuses,
        // Data that is never shown stale must be as new as its time says.
        revalidate: dataset.staleUpToMs === 0,
        onSend() {
          if (endpoint.weight > 0) spend(dataset.budget ?? 'extra', endpoint.weight);
          asking.onSend?.();
        },
      });
      if (reply.status === API_IS_RETIRING) {
        const name = PROVIDERS[provider].credit.text;
        log.warn({ provider }, `${name} is retiring this API. Update Weatherglass.`);
      }
      return reply;
    }

    return {
      provider,
      api: 'api' in source ? source.api : undefined,
      isFailing: () => host.isFailing(),
      async ask(asking) {
        const data = await source.fetch(query, {
          get: (request) => get(request, asking),
          now: clock.now(),
          settings,
          timeZoneAt,
        });
        return data === NOT_COVERED ? NOT_COVERED : readShape(dataset.schema, data);
      },
    };
  }

  return (dataset, query) => {
    const rank = (provider: ProviderName): number =>
      dataset.followsProviderOrder ? settings.providers.indexOf(provider) : 0;
    return dataset.sources
      .filter((source) => isAllowed(source.provider, settings) && (source.covers?.(query) ?? true))
      .sort((a, b) => rank(a.provider) - rank(b.provider))
      .map((source) => bind(dataset, source, query));
  };
}
