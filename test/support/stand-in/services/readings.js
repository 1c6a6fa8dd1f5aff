// What `details` asks of Open-Meteo beyond a card's call.
const constant = (unit, value) => ({ unit, value: () => value });

export const variables = {
  'open-meteo': {
    hourly: {
      apparent_temperature: constant('°C', 6.2),
      relative_humidity_2m: constant('%', 71),
      pressure_msl: constant('hPa', 1013.2),
      uv_index: constant('', 2.6),
    },
    daily: { precipitation_sum: { unit: 'mm', value: ({ day }) => 12.7 + day } },
  },
};
