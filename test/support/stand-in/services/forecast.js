// Open-Meteo's forecast and ensemble. Day `n` from today has a high of 14 + n and a low of 5 + n.
const WEEK_OF_CODES = [2, 61, 3, 0, 80, 95, 1];
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const FIRST_WET_CODE = 51;
const WARMEST_HOUR = 15;

function codeAt({ day, hour }, { hourlyCode = () => WEEK_OF_CODES.at(day % 7) }) {
  return hourlyCode(day, hour);
}

function dailyCode({ day }, behaviour) {
  const codes = HOURS.map((hour) => codeAt({ day, hour }, behaviour));
  return codes.includes(null) ? null : Math.max(...codes);
}

function temperatureAt({ day, hour }) {
  const swing = 4.5 * Math.cos(((hour - WARMEST_HOUR) / 12) * Math.PI);
  return Math.round((9.5 + day + swing) * 10) / 10;
}

const wind = { unit: 'km/h', value: (_step, { wind: speed = 18 }) => speed };

export const variables = {
  'open-meteo': {
    current: {
      temperature_2m: { unit: '°C', value: (_step, { temperature = 9.4 }) => temperature },
      weather_code: { unit: 'wmo code', value: (_step, { code = 61 }) => code },
      snow_depth: { unit: 'm', value: (_step, { snowDepth = 0 }) => snowDepth },
    },
    hourly: {
      temperature_2m: { unit: '°C', value: temperatureAt },
      weather_code: { unit: 'wmo code', value: codeAt },
      precipitation: {
        unit: 'mm',
        value: (step, behaviour) => (codeAt(step, behaviour) >= FIRST_WET_CODE ? 1.4 : 0),
      },
      wind_speed_10m: wind,
      wind_gusts_10m: { unit: 'km/h', value: () => 31 },
      wind_direction_10m: { unit: '°', value: () => 270 },
    },
    daily: {
      weather_code: { unit: 'wmo code', value: dailyCode },
      temperature_2m_max: { unit: '°C', value: ({ day }) => 14 + day },
      temperature_2m_min: { unit: '°C', value: ({ day }) => 5 + day },
      precipitation_probability_max: { unit: '%', value: ({ day }) => Math.abs(day * 35) % 100 },
    },
  },
  ensemble: {
    hourly: {
      temperature_2m: { unit: '°C', value: temperatureAt },
      temperature_2m_spread: { unit: 'K', value: ({ day }) => 1 + Math.max(0, day) / 2 },
    },
  },
};
