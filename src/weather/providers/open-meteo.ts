import { roundedPlace, type Coordinates } from '../coordinates.ts';
import type { HostTerms } from './provider.ts';

const DEFAULT_MODEL = 'best_match';
const VARIABLES_IN_A_CALL = 10;
const DAYS_IN_A_CALL = 14;

interface Api {
  /** The first label of its host on the public service. */
  host: string;
  path: string;
  terms?: HostTerms;
}

/** Years of data are slow to gather and large. */
const HISTORY_TERMS = { largestReplyMiB: 16, lateAfterMs: 30_000, timeoutMs: 60_000 };

const APIS = {
  forecast: { host: 'api', path: '/v1/forecast' },
  ensemble: { host: 'ensemble-api', path: '/v1/ensemble' },
  'air-quality': { host: 'air-quality-api', path: '/v1/air-quality' },
  marine: { host: 'marine-api', path: '/v1/marine' },
  archive: { host: 'archive-api', path: '/v1/archive', terms: HISTORY_TERMS },
  'previous-runs': { host: 'previous-runs-api', path: '/v1/forecast', terms: HISTORY_TERMS },
} satisfies Record<string, Api>;

export type OpenMeteoApi = keyof typeof APIS;

export const OPEN_METEO_APIS: Readonly<Record<OpenMeteoApi, Api>> = APIS;

export function isSelfHosted(origin: string): boolean {
  return !/(^|\.)open-meteo\.com\.?$/.test(new URL(origin).hostname);
}

/** A self-hosted server has every API on one origin. The public service has a host for each. */
export function openMeteoOrigin(api: OpenMeteoApi, forecastOrigin: string, key?: string): string {
  if (api === 'forecast' || isSelfHosted(forecastOrigin)) return forecastOrigin;
  return `https://${key ? 'customer-' : ''}${APIS[api].host}.open-meteo.com`;
}

interface CallSize {
  /** Over all blocks, times the number of models. */
  variables: number;
  days: number;
  /** Or ranges of dates. */
  places?: number;
}

/** How many calls Open-Meteo counts for one request. */
export function openMeteoWeight({ variables, days, places = 1 }: CallSize): number {
  const length = Math.max(1, days / DAYS_IN_A_CALL);
  return places * Math.max(1, (variables / VARIABLES_IN_A_CALL) * length);
}

/** The parameters that name a place. */
export function openMeteoPlace(place: Coordinates): { latitude: number; longitude: number } {
  const { lat, lon } = roundedPlace(place);
  return { latitude: lat, longitude: lon };
}

/** The default model stands behind the chosen one, which may end early or not cover the place. */
export function modelsToAsk(chosen?: string): string[] {
  return [...new Set([chosen ?? DEFAULT_MODEL, DEFAULT_MODEL])];
}

/** Keys carry their model's name only where two or more models cover the place. */
export function modelSuffixes(chosen?: string): string[] {
  return ['', ...modelsToAsk(chosen).map((name) => `_${name}`)];
}
