import type { Clock } from '../../core/clock.ts';
import type { Provider } from '../outlook.ts';
import type { WeatherSettings } from '../settings.ts';
import { createUpstream } from '../upstream.ts';
import { modelsToAsk, readOpenMeteo } from './open-meteo-reply.ts';

/** Eight variables over 16 days still count as one call against the quota. */
const QUERY = {
  current: 'temperature_2m,weather_code,wind_speed_10m',
  hourly: 'weather_code',
  daily: 'weather_code,temperature_2m_max,temperature_2m_min,precipitation_probability_max',
  timezone: 'auto',
  forecast_days: '16',
};

export function createOpenMeteo(settings: WeatherSettings, clock: Clock): Provider {
  const { openMeteoUrl, openMeteoKey, openMeteoModel, userAgent } = settings;
  const upstream = createUpstream({ clock, userAgent, secret: openMeteoKey });

  return {
    async outlook({ lat, lon }, signal) {
      const url = new URL('/v1/forecast', openMeteoUrl);
      const query = new URLSearchParams({ latitude: `${lat}`, longitude: `${lon}`, ...QUERY });
      if (openMeteoModel) query.set('models', modelsToAsk(openMeteoModel).join(','));
      if (openMeteoKey) query.set('apikey', openMeteoKey);
      url.search = query.toString();

      const { body } = await upstream.get(url, signal);
      return readOpenMeteo(body, openMeteoModel);
    },
  };
}
