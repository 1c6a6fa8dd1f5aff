import { HOUR_MS } from '../../core/time.ts';
import { ProviderError } from '../calls/errors.ts';
import { placeKey, type Coordinates } from '../coordinates.ts';
import { defineDataset } from '../dataset.ts';
import { outlookSchema, type Outlook } from '../outlook.ts';
import { fetchMetnoForecast } from '../providers/metno.ts';
import { modelsToAsk, openMeteoPlace } from '../providers/open-meteo.ts';
import { outlookFromSteps } from './outlook-metno.ts';
import { readOpenMeteo } from './outlook-open-meteo.ts';

/** Eight variables over 16 days still count as one call; nine do not. The hours give a day's code. */
const OPEN_METEO_PARAMS = {
  current: 'temperature_2m,weather_code,wind_speed_10m,snow_depth',
  hourly: 'weather_code',
  daily: 'temperature_2m_max,temperature_2m_min,precipitation_probability_max',
  timezone: 'auto',
  forecast_days: 16,
};

function requireWeather(found: Outlook): Outlook {
  const hasDays = found.days.some(({ code, high, low }) => (code ?? high ?? low) !== null);
  if (hasDays || found.current.code !== null) return found;
  throw new ProviderError('Its reply has no weather in it.');
}

/** The present and the coming days: what cards, scenes, icons and strips show. */
export const outlook = defineDataset<Coordinates, Outlook>({
  name: 'outlook',
  schema: outlookSchema,
  key: placeKey,
  staleUpToMs: 6 * HOUR_MS,
  budget: 'cards',
  keysKept: 5000,
  // Without a present condition it still serves a strip.
  isComplete: ({ current }) => current.code !== null,
  followsProviderOrder: true,
  sources: [
    {
      provider: 'open-meteo',
      api: 'forecast',
      weight: (_place, { openMeteoModel }) => modelsToAsk(openMeteoModel).length,
      async fetch(place, { get, settings: { openMeteoModel } }) {
        const models = openMeteoModel && modelsToAsk(openMeteoModel);
        const params = { ...openMeteoPlace(place), ...OPEN_METEO_PARAMS, models };
        return requireWeather(readOpenMeteo((await get({ params })).body, openMeteoModel));
      },
    },
    {
      provider: 'metno',
      async fetch(place, context) {
        const { steps, timeZone } = await fetchMetnoForecast(place, context);
        return requireWeather(outlookFromSteps(steps, timeZone, context.now));
      },
    },
  ],
});
