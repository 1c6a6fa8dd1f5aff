const SETTINGS = ['OPEN_METEO', 'GEOCODING', 'METNO', 'NWS', 'ECCC', 'BRIGHTSKY'];

/** The settings that point every provider at `url`. */
export function providersAt(url) {
  return Object.fromEntries(SETTINGS.map((name) => [`WEATHERGLASS_${name}_URL`, url]));
}
