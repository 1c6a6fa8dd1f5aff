// Replies in the shapes of the real services, made up for the stand-in's place and time.
import timeZoneAt from '@photostructure/tz-lookup';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const QUARTER_HOUR = HOUR / 4;
const WEEK_OF_CODES = [2, 61, 3, 0, 80, 95, 1];

const TOWNS = [
  ['Prague', 50.08804, 14.42076, 'CZ', 'Czechia', 'Prague', { cs: { name: 'Praha' } }],
  ['Paris', 48.85341, 2.3488, 'FR', 'France', 'Île-de-France'],
  ['Paris', 33.66094, -95.55551, 'US', 'United States', 'Texas'],
  ['Paris', 36.302, -88.32671, 'US', 'United States', 'Tennessee'],
  ['London', 51.50853, -0.12574, 'GB', 'United Kingdom', 'England', { cs: { name: 'Londýn' } }],
  ['London', 42.98339, -81.23304, 'CA', 'Canada', 'Ontario'],
  ['San Jose', 9.93333, -84.08333, 'CR', 'Costa Rica', 'San José'],
  [
    'San Jose',
    37.33939,
    -121.895,
    'US',
    'United States',
    'California',
    { cs: { admin1: 'Kalifornie' } },
  ],
  ['New York', 40.71427, -74.00597, 'US', 'United States', 'New York'],
  ['Singapore', 1.28967, 103.85007, 'SG', 'Singapore'],
  ['Tokyo', 35.6895, 139.69171, 'JP', 'Japan', 'Tokyo', { ja: { name: '東京都' } }],
  ['Berlin', 52.52437, 13.41053, 'DE', 'Germany', 'Berlin'],
  ['Oslo', 59.91273, 10.74609, 'NO', 'Norway', 'Oslo'],
];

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

export function geocodingReply({ name, count = 10, language, countryCode }) {
  const results = TOWNS.flatMap((town, id) => {
    const [english, latitude, longitude, country_code, country, admin1, translations = {}] = town;
    const names = [english, ...Object.values(translations).map((other) => other.name)];
    if (!names.some((known) => known?.toLowerCase() === name.toLowerCase())) return [];
    if (countryCode && countryCode !== country_code) return [];
    const result = { id, name: english, latitude, longitude, country_code, country, admin1 };
    return { ...result, ...translations[language] };
  }).slice(0, Number(count));
  // With no match, the real service leaves out `results` altogether.
  return { ...(results.length > 0 && { results }), generationtime_ms: 0.4 };
}
