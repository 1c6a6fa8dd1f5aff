// The weather module without a server: for what no request can show.
import { onTestFinished } from 'vitest';
import { z } from 'zod';
import { readSettings } from '../../src/server/settings/index.ts';
import { createWeather, defineDataset, openMeteoPlace } from '../../src/weather/index.ts';
import { placeKey, readOpenMeteoSeries } from '../../src/weather/index.ts';
import { createTestClock } from '../support/clock.js';
import { providerForTest } from './live-server.js';

export const HOUR_MS = 3_600_000;

/** A different place for each number. */
export const placeAt = (lon) => ({ lat: 45, lon });
export const codeOf = (promise) => promise.then(() => 'ok').catch((error) => error.code);

/**
 * `instance(env, options)` makes a weather service. Whatever hosts its settings name, every call
 * goes to the one stand-in, which applies that host's rules.
 */
export async function weatherSetUp(at) {
  const clock = createTestClock(at);
  const provider = await providerForTest(clock);
  const logs = [];
  const record = (level) => (fields, msg) => logs.push({ level, msg, ...fields });
  const log = { debug() {}, info() {}, warn: record('warn'), error: record('error') };

  function instance(env = {}, options = {}) {
    const { weather: settings } = readSettings(env);
    const weather = createWeather({ settings, clock, log, fetch: provider.fetch, ...options });
    onTestFinished(weather.close);
    return weather;
  }
  function failAll(fault) {
    for (const service of ['open-meteo', 'metno', 'geocoding']) provider.behave(service, { fault });
  }
  return { clock, provider, logs, instance, failAll };
}

/** A source of the present hour's temperature at Open-Meteo. */
export function temperatureSource(changes) {
  return {
    provider: 'open-meteo',
    api: 'forecast',
    weight: 1,
    async fetch(place, { get }) {
      const params = { ...openMeteoPlace(place), hourly: 'temperature_2m', forecast_hours: 1 };
      const { body } = await get({ params });
      return readOpenMeteoSeries(body, 'hourly').column('temperature_2m')[0];
    },
    ...changes,
  };
}

/** A data set as a kind would declare it: fresh for an hour, and shown for six. */
export function temperatureDataset(changes) {
  return defineDataset({
    name: 'temperature',
    schema: z.number(),
    key: placeKey,
    freshMs: HOUR_MS,
    staleUpToMs: 6 * HOUR_MS,
    sources: [temperatureSource()],
    ...changes,
  });
}
