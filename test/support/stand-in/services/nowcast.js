// MET Norway's radar, and the snow in Open-Meteo's quarter hours.
import { Refusal } from '../refusal.js';

const STEP = 5 * 60_000;
const STEPS = 23;

/** `rates` are mm an hour by step, and the rest is dry. Without coverage there are no rates. */
function reply({ lat, lon, ...others }, behaviour) {
  const { now, rates = [], coverage = 'ok', symbol = 'cloudy', temperature = 12 } = behaviour;
  if (!lat || !lon || Object.keys(others).length > 0) throw new Refusal(400, 'Bad Request');
  if (!(lat > 54.5 && lat < 72 && lon > 3 && lon < 32))
    throw new Refusal(422, 'Unprocessable Entity');

  const timeseries = Array.from({ length: coverage === 'ok' ? STEPS : 1 }, (_, index) => {
    const time = new Date(now - (now % STEP) + index * STEP).toISOString().replace('.000', '');
    const rate = index < rates.length ? rates[index] : 0;
    const details = coverage === 'ok' && rate !== null ? { precipitation_rate: rate } : {};
    if (index > 0) return { time, data: { instant: { details } } };
    const instant = { details: { ...details, air_temperature: temperature } };
    return { time, data: { instant, next_1_hours: { summary: { symbol_code: symbol } } } };
  });
  return { type: 'Feature', properties: { meta: { radar_coverage: coverage }, timeseries } };
}

export const services = [
  { name: 'radar', path: /^\/weatherapi\/nowcast\/2\.0\/complete$/, reply, metno: true },
];

export const variables = {
  'open-meteo': { minutely_15: { snowfall: { unit: 'cm', value: () => 0 } } },
};
