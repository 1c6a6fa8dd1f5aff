import { isApiError, SetupError } from '../core/errors.ts';
import { addDays, DAY_MS } from '../core/time.ts';
import type { Coordinates, Weather } from '../weather/index.ts';
import { dateOf } from './fit.ts';
import { pastForecasts } from './sources.ts';
import type { Forecast } from './statistics/model.ts';
import type { Observation } from './statistics/pairs.ts';

/** Open-Meteo has kept most models' earlier runs since then. */
const FIRST_KEPT_DATE = '2024-01-01';
/** Models change, so older forecasts say little of today's. */
const MOST_DAYS = 3 * 365;
const DAYS_IN_A_REQUEST = 365;
const WAIT_MS = 90_000;

export interface PastRequest {
  place: Coordinates;
  model: string | undefined;
  observations: readonly Observation[];
  now: number;
  onProgress: (share: number) => void;
}

/** The days of the observations, as far as Open-Meteo has them, in requests of a year. */
function planRequests({ observations, now }: PastRequest): { first: string; last: string }[] {
  const times = observations.map(({ time }) => time).sort((a, b) => a - b);
  const end = Math.min(times.at(-1) ?? 0, now);
  const start = Math.max(
    times[0] ?? 0,
    end - (MOST_DAYS - 1) * DAY_MS,
    Date.parse(FIRST_KEPT_DATE),
  );
  const requests = [];
  for (let first = dateOf(start); first <= dateOf(end); first = addDays(first, DAYS_IN_A_REQUEST)) {
    const last = addDays(first, DAYS_IN_A_REQUEST - 1);
    requests.push({ first, last: last < dateOf(end) ? last : dateOf(end) });
  }
  return requests;
}

function explainFailure(error: unknown): never {
  if (!isApiError(error) || error.code !== 'weather_unavailable') throw error;
  throw new SetupError(
    'Open-Meteo gave no past forecasts, so nothing was saved. Check any --model, and try again later.',
  );
}

export async function fetchPastForecasts(
  weather: Weather,
  request: PastRequest,
): Promise<Forecast[]> {
  const { place, model, onProgress } = request;
  weather.requireSource(pastForecasts, '--place');
  const requests = planRequests(request);
  if (requests.length === 0) {
    throw new SetupError(
      `Open-Meteo has past forecasts from ${FIRST_KEPT_DATE} until today, and no observation is from that time. Give your own with --forecasts.`,
    );
  }
  const years: Forecast[][] = [];
  for (const dates of requests) {
    onProgress(years.length / requests.length);
    const loading = weather.load(pastForecasts, { ...place, model, ...dates }, { waitMs: WAIT_MS });
    years.push((await loading.catch(explainFailure)).data);
  }
  return years.flat();
}
