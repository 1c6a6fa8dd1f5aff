// Open-Meteo's air quality. The behaviour's `index(step)` gives the index of `worst`, a pollutant,
// and the others have half of it. `pollen` gives grains by plant.
const CONCENTRATIONS = {
  pm2_5: 9.4,
  pm10: 17,
  ozone: 84,
  nitrogen_dioxide: 12,
  sulphur_dioxide: 2,
  carbon_monoxide: 190,
};
const POLLUTANTS = Object.keys(CONCENTRATIONS);
const PLANTS = ['alder', 'birch', 'grass', 'mugwort', 'olive', 'ragweed'];

const indexAt = (step, { index = () => 30 }) => index(step);
const hasPollen = ({ lat, lon }) => lat >= 30 && lat <= 72 && lon >= -25 && lon <= 45;

function indexVariables(name, unit, pollutants) {
  const partOf = (pollutant) => (step, behaviour) => {
    const index = indexAt(step, behaviour);
    const isWorst = pollutant === (behaviour.worst ?? 'ozone');
    return index === null || isWorst ? index : Math.floor(index / 2);
  };
  const parts = pollutants.map((one) => [`${name}_${one}`, { unit, value: partOf(one) }]);
  return [[name, { unit, value: indexAt }], ...parts];
}

const hourly = Object.fromEntries([
  ...indexVariables('us_aqi', 'USAQI', POLLUTANTS),
  ...indexVariables('european_aqi', 'EAQI', POLLUTANTS.slice(0, -1)),
  ...POLLUTANTS.map((name) => [name, { unit: 'μg/m³', value: () => CONCENTRATIONS[name] }]),
  ...PLANTS.map((plant) => [
    `${plant}_pollen`,
    {
      unit: 'grains/m³',
      value: (step, { pollen }) => (hasPollen(step) ? (pollen?.[plant] ?? 0) : null),
    },
  ]),
]);

export const variables = { 'air-quality': { hourly } };
