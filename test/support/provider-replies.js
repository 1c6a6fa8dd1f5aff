// Replies in the shapes of the real services, made up for the stand-in's place and time.
import timeZoneAt from '@photostructure/tz-lookup';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const QUARTER_HOUR = HOUR / 4;
const WEEK_OF_CODES = [2, 61, 3, 0, 80, 95, 1];

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const iso = (instant) => new Date(instant).toISOString();

function offsetOf(timeZone, instant) {
  const wall = new Date(instant).toLocaleString('sv-SE', { timeZone });
  return Math.round((Date.parse(`${wall}Z`) - instant) / QUARTER_HOUR) * QUARTER_HOUR;
}

/** Day `n` from today has a high of 14 + n and a low of 5 + n. */
export function openMeteoReply(query, behaviour) {
  const { now, code = 61, temperature = 9.4, wind = 18 } = behaviour;
  const { hourlyCode = (day) => WEEK_OF_CODES[day % 7] } = behaviour;
  const [latitude, longitude] = [Number(query.latitude), Number(query.longitude)];
  const { timeZone = timeZoneAt(latitude, longitude) } = behaviour;
  const timezone = query.timezone === 'auto' ? timeZone : 'GMT';
  // As in the real service, the present offset labels the whole reply.
  const offset = offsetOf(timezone, now);
  const local = now + offset;
  const midnight = local - (local % DAY);
  const days = Number(query.forecast_days ?? 7);

  return {
    latitude,
    longitude,
    utc_offset_seconds: offset / 1000,
    timezone,
    current_units: { temperature_2m: '°C', weather_code: 'wmo code', wind_speed_10m: 'km/h' },
    current: {
      time: iso(local - (local % QUARTER_HOUR)).slice(0, 16),
      interval: 900,
      temperature_2m: temperature,
      weather_code: code,
      wind_speed_10m: wind,
    },
    hourly: {
      time: times(days * 24, (hour) => iso(midnight + hour * HOUR).slice(0, 16)),
      weather_code: times(days * 24, (hour) => hourlyCode(Math.floor(hour / 24), hour % 24)),
    },
    daily_units: { temperature_2m_max: '°C', temperature_2m_min: '°C' },
    daily: {
      time: times(days, (day) => iso(midnight + day * DAY).slice(0, 10)),
      weather_code: times(days, (day) => {
        const codes = times(24, (hour) => hourlyCode(day, hour));
        return codes.includes(null) ? null : Math.max(...codes);
      }),
      temperature_2m_max: times(days, (day) => 14 + day),
      temperature_2m_min: times(days, (day) => 5 + day),
      precipitation_probability_max: times(days, (day) => (day * 35) % 100),
    },
  };
}

/** Hourly steps for two days, then six-hourly ones up to nine days. The last has no period. */
export function metnoReply(query, behaviour) {
  const { now, symbol = () => 'snow', temperature = () => -3, wind = 5 } = behaviour;
  const start = now - (now % HOUR);
  const instants = times(9 * 24, (hour) => start + hour * HOUR).filter(
    (instant, hour) => hour < 48 || instant % (6 * HOUR) === 0,
  );

  const timeseries = instants.map((instant, index) => {
    const data = {
      instant: { details: { air_temperature: temperature(instant), wind_speed: wind } },
    };
    const summary = { symbol_code: symbol(instant) };
    const ahead = times(6, (hour) => temperature(instant + hour * HOUR));
    const details = {
      air_temperature_max: Math.max(...ahead),
      air_temperature_min: Math.min(...ahead),
    };
    if (instants[index + 1] === instant + HOUR) data.next_1_hours = { summary, details: {} };
    if (index < instants.length - 1) data.next_6_hours = { summary, details };
    return { time: iso(instant).replace('.000', ''), data };
  });
  const geometry = { type: 'Point', coordinates: [Number(query.lon), Number(query.lat), 0] };
  return {
    type: 'Feature',
    geometry,
    properties: { meta: { updated_at: iso(start) }, timeseries },
  };
}
