import type { z } from 'zod';
import type { TimeZoneAt } from './places/time-zones.ts';
import type { ProviderName } from './providers/index.ts';
import type { OpenMeteoApi } from './providers/open-meteo.ts';
import type { Credit } from './providers/provider.ts';
import type { WeatherSettings } from './settings.ts';

/** A source's answer for a place that it has no data on. It is a result, not a failure. */
export const NOT_COVERED = Symbol.for('weatherglass.not-covered');

export interface SourceRequest {
  /** Open-Meteo's follows from its API. */
  path?: string;
  /** A list is joined with commas, and `undefined` is left out. */
  params: Record<string, string | number | readonly (string | number)[] | undefined>;
  /** Error statuses that the source reads itself, such as a 404 that means "not covered". */
  expectedStatuses?: readonly number[];
}

export interface SourceContext {
  /** Calls the source's host through its queue. `body` is parsed JSON, if the reply has any. */
  get: (request: SourceRequest) => Promise<{ status: number; body: unknown }>;
  /** Epoch milliseconds. */
  now: number;
  settings: WeatherSettings;
  /** For a source that does not say in which time zone a place lies. */
  timeZoneAt: TimeZoneAt;
}

interface AnySource<Query, Data> {
  /** Says without a call that a place is out of reach. */
  covers?(query: Query): boolean;
  /** Gives data in metric units. Throws a `ProviderError` for a reply that is of no use. */
  fetch(query: Query, context: SourceContext): Promise<Data | typeof NOT_COVERED>;
}

interface OpenMeteoSource<Query, Data> extends AnySource<Query, Data> {
  provider: 'open-meteo';
  api: OpenMeteoApi;
  /** What Open-Meteo counts for each `get`: see `openMeteoWeight`. */
  weight: number | ((query: Query, settings: WeatherSettings) => number);
}

interface OtherSource<Query, Data> extends AnySource<Query, Data> {
  provider: Exclude<ProviderName, 'open-meteo'>;
}

export type Source<Query, Data> = OpenMeteoSource<Query, Data> | OtherSource<Query, Data>;

/** `cards` has no limit. `extra` is the daily allowance, and `normals` may take half of that. */
export type BudgetName = 'cards' | 'extra' | 'normals';

export interface DatasetDeclaration<Query, Data> {
  /** Unique, in lower case with hyphens. It names the data in caches and in the log. */
  name: string;
  /** Checks what sources give and what caches hold, so the data must survive JSON. */
  schema: z.ZodType<Data>;
  /** Queries with one key share their data. */
  key(query: Query): string;
  /** Asked in order: the next when one fails, is slow or does not cover the place. */
  sources: readonly Source<Query, NoInfer<Data>>[];
  /** Asks in the order of `WEATHERGLASS_PROVIDERS` instead, for sources that are equals. */
  followsProviderOrder?: boolean;
  /** By default, `WEATHERGLASS_WEATHER_CACHE_SECONDS`. */
  freshMs?: number;
  /** The age up to which data is shown while no newer can be had. With 0 it is never stale. */
  staleUpToMs: number;
  /** Which of Open-Meteo's calls it spends. By default, `extra`. */
  budget?: BudgetName;
  /** Keeps the data in the data folder, across restarts. */
  persistent?: boolean;
  /** How many keys stay in memory. By default, 1,000. */
  keysKept?: number;
  /** Data that fails this is shown only while there is no better, and is soon asked for again. */
  isComplete?(data: Data): boolean;
  /** Cuts what has passed from cached data, each time it is loaded. */
  trim?(data: Data, now: number): Data;
}

export interface Dataset<Query, Data> extends DatasetDeclaration<Query, Data> {
  /** The data is `null` where no source covers the place. Otherwise that is an outage. */
  mayBeUncovered?: boolean;
}

export interface Fetched<Data> {
  data: Data;
  /** For a place that is not covered, the last source that was considered. */
  provider: ProviderName;
  credit: Credit;
  /** Epoch milliseconds, as is `freshUntil`. */
  fetchedAt: number;
  /** Until then, loading again gives nothing newer. */
  freshUntil: number;
  /** It is past its freshness, and newer data has not come. */
  stale: boolean;
}

export function defineDataset<Query, Data>(
  declaration: DatasetDeclaration<Query, Data> & { mayBeUncovered: true },
): Dataset<Query, Data | null>;
export function defineDataset<Query, Data>(
  declaration: DatasetDeclaration<Query, Data>,
): Dataset<Query, Data>;
export function defineDataset<Query, Data>(
  declaration: Dataset<Query, Data>,
): Dataset<Query, Data | null> {
  if (!declaration.mayBeUncovered) return declaration;
  return {
    ...declaration,
    schema: declaration.schema.nullable(),
    isComplete: (data) => data === null || (declaration.isComplete?.(data) ?? true),
    trim: (data, now) => (data === null ? null : (declaration.trim?.(data, now) ?? data)),
  };
}
