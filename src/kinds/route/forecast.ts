import { z } from 'zod';
import { HOUR_MS } from '../../core/time.ts';
import { HOURLY_VARIABLES, readOpenMeteoHours } from '../../weather/datasets/hourly-forecast.ts';
import { type Coordinates, defineDataset, type HourlyForecast } from '../../weather/index.ts';
import { hourlyForecast, openMeteoWeight, placeKey, ProviderError } from '../../weather/index.ts';
import { modelsToAsk } from '../../weather/providers/open-meteo.ts';

export const MOST_DAYS = 16;
/** So that a journey under way still shows where it began. */
export const PAST_HOURS = 24;
export const STALE_HOURS = 6;

interface RouteQuery {
  places: readonly Coordinates[];
  /** From now. */
  days: number;
}

/** The hours at each of several places, in one request. Only Open-Meteo takes a list. */
export const routeForecast = defineDataset<RouteQuery, HourlyForecast[]>({
  name: 'route-forecast',
  schema: z.array(hourlyForecast.schema),
  key: ({ places, days }) => `${days} ${places.map(placeKey).join(' ')}`,
  freshMs: HOUR_MS,
  staleUpToMs: STALE_HOURS * HOUR_MS,
  keysKept: 200,
  sources: [
    {
      provider: 'open-meteo',
      api: 'forecast',
      weight({ places, days }, { openMeteoModel }) {
        const variables = HOURLY_VARIABLES.length * modelsToAsk(openMeteoModel).length;
        return openMeteoWeight({ variables, days: days + PAST_HOURS / 24, places: places.length });
      },
      async fetch({ places, days }, { get, settings: { openMeteoModel } }) {
        const params = {
          latitude: places.map(({ lat }) => lat),
          longitude: places.map(({ lon }) => lon),
          timezone: 'auto',
          past_hours: PAST_HOURS,
          forecast_hours: days * 24,
          hourly: HOURLY_VARIABLES,
          models: openMeteoModel && modelsToAsk(openMeteoModel),
        };
        // One place gives an object, and several a list.
        const replies = [(await get({ params })).body].flat();
        if (replies.length !== places.length) {
          throw new ProviderError(`It gave ${replies.length} of ${places.length} places.`);
        }
        const forecasts = replies.map((reply) => readOpenMeteoHours(reply, openMeteoModel));
        if (forecasts.some(({ steps }) => steps.length > 0)) return forecasts;
        throw new ProviderError('Its reply has no weather for any stop.');
      },
    },
  ],
});
