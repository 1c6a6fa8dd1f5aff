// MET Norway's forecast: hourly steps for two days, then six-hourly ones up to nine days.
import { Refusal } from '../refusal.js';

const HOUR = 3_600_000;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const iso = (instant) => new Date(instant).toISOString().replace('.000', '');

/** `symbol`, `temperature` and `precipitation` (mm in the hour) are functions of an instant. */
function reply({ lat, lon, ...others }, behaviour) {
  const isPlace = Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
  if (!isPlace || Object.keys(others).some((name) => name !== 'altitude')) {
    throw new Refusal(400, 'Bad Request');
  }

  const { now, symbol = () => 'snow', temperature = () => -3, wind = 5 } = behaviour;
  const { precipitation = () => 0.5, percentiles = false } = behaviour;
  const start = now - (now % HOUR);
  const firstLongStep = Math.ceil((start + 48 * HOUR) / (6 * HOUR)) * 6 * HOUR;
  const instants = times(9 * 24, (hour) => start + hour * HOUR).filter(
    (instant) => instant < firstLongStep || instant % (6 * HOUR) === 0,
  );

  const timeseries = instants.map((instant, index) => {
    const details = {
      air_temperature: temperature(instant),
      wind_speed: wind,
      wind_from_direction: 45,
      relative_humidity: 80,
      air_pressure_at_sea_level: 1002.4,
      ...(percentiles && {
        air_temperature_percentile_10: temperature(instant) - 1,
        air_temperature_percentile_90: temperature(instant) + 2,
      }),
    };
    const data = { instant: { details } };
    const summary = { symbol_code: symbol(instant) };
    const sixHours = times(6, (hour) => instant + hour * HOUR);
    if (instant < firstLongStep) {
      data.next_1_hours = { summary, details: { precipitation_amount: precipitation(instant) } };
    }
    // The last entry has no period.
    if (index < instants.length - 1) {
      const ahead = {
        air_temperature_max: Math.max(...sixHours.map((hour) => temperature(hour))),
        air_temperature_min: Math.min(...sixHours.map((hour) => temperature(hour))),
        precipitation_amount: sixHours.reduce((sum, hour) => sum + precipitation(hour), 0),
      };
      data.next_6_hours = { summary, details: ahead };
    }
    return { time: iso(instant), data };
  });
  return {
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [Number(lon), Number(lat), 0] },
    properties: { meta: { updated_at: iso(start) }, timeseries },
  };
}

const path = /^\/weatherapi\/locationforecast\/2\.0\/(compact|complete)$/;

export const services = [{ name: 'metno', path, reply, metno: true }];
