// Open-Meteo's marine API. The behaviour's `waves(step)` gives their height, and `inland` only nulls.
const HOUR = 3_600_000;
const TIDE = { high: Date.parse('2026-12-21T15:20Z'), period: 12.42 * HOUR, reach: 1.5 };

function levelAt({ time }) {
  const level = TIDE.reach * Math.cos(((time - TIDE.high) / TIDE.period) * 2 * Math.PI);
  return Math.round(level * 100) / 100;
}

const atSea = (unit, value) => ({
  unit,
  value: (step, behaviour) => (behaviour.inland ? null : value(step, behaviour)),
});

export const variables = {
  marine: {
    hourly: {
      wave_height: atSea('m', (step, { waves = () => 1.2 }) => waves(step)),
      wave_period: atSea('s', () => 7.5),
      wave_direction: atSea('°', () => 290),
      swell_wave_height: atSea('m', () => 0.9),
      swell_wave_period: atSea('s', () => 11),
      swell_wave_direction: atSea('°', () => 310),
      sea_surface_temperature: atSea('°C', () => 15),
      sea_level_height_msl: atSea('m', levelAt),
    },
  },
};
