// The cloud layers. `clouds` is their cover from low to high.
const layer = (index) => ({ unit: '%', value: (_step, { clouds = [5, 20, 60] }) => clouds[index] });

export const variables = {
  'open-meteo': {
    hourly: { cloud_cover_low: layer(0), cloud_cover_mid: layer(1), cloud_cover_high: layer(2) },
  },
};
