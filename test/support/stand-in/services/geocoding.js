// The stand-in for Open-Meteo's geocoder. As the service does, it matches a place's main name, its
// postcodes and its name in the asked language, and nothing else. The places are from GeoNames.

/** Main name, latitude, longitude, country, state, population, and what else is known. */
const PLACES = [
  ['Prague', 50.08804, 14.42076, 'CZ', 'Prague', 1165581, { cs: 'Praha', es: 'Praga' }],
  ['Praga', 52.25443, 21.03472, 'PL', 'Mazovia', 0],
  ['Paris', 48.85341, 2.3488, 'FR', 'Île-de-France', 2138551, { postcodes: ['75001'] }],
  ['Paris', 33.66094, -95.55551, 'US', 'Texas', 24782],
  ['Paris', 36.302, -88.32671, 'US', 'Tennessee', 10150],
  ['London', 51.50853, -0.12574, 'GB', 'England', 8961989, { cs: 'Londýn', fr: 'Londres' }],
  ['London', 42.98339, -81.23304, 'CA', 'Ontario', 346765],
  ['Landen', 39.312, -84.28299, 'US', 'Ohio', 6782],
  ['San Jose', 9.93333, -84.08333, 'CR', 'San José', 335007],
  ['San Jose', 37.33939, -121.895, 'US', 'California', 1026908],
  ['New York', 40.71427, -74.00597, 'US', 'New York', 8804190],
  ['Singapore', 1.28967, 103.85007, 'SG', undefined, 3547809],
  ['Tokyo', 35.6895, 139.69171, 'JP', 'Tokyo', 8336599, { ja: '東京都' }],
  ['Berlin', 52.52437, 13.41053, 'DE', 'Berlin', 3426354],
  ['Oslo', 59.91273, 10.74609, 'NO', 'Oslo', 580000],
  ['Warsaw', 52.22977, 21.01178, 'PL', 'Mazovia', 1702139, { pl: 'Warszawa', de: 'Warschau' }],
  ['Warszawa', 41.45, -81.64, 'US', 'Ohio', 0],
  ['Moscow', 55.75222, 37.61556, 'RU', 'Moscow', 10381222, { ru: 'Москва' }],
  ['Moskva', 37.66, 69.63, 'TJ', 'Khatlon', 0],
  ['Vienna', 48.20849, 16.37208, 'AT', 'Vienna', 1691468, { de: 'Wien' }],
  ['Wiener Neustadt', 47.80485, 16.23196, 'AT', 'Lower Austria', 44820],
  ['San Carlos de Bariloche', -41.14557, -71.30822, 'AR', 'Río Negro', 95394, { en: 'Bariloche' }],
  ['Springfield', 37.21533, -93.29824, 'US', 'Missouri', 166810],
  ['Springfield', 39.80172, -89.64371, 'US', 'Illinois', 116565, { postcodes: ['62701'] }],
  ['Austin', 30.26715, -97.74306, 'US', 'Texas', 931830, { postcodes: ['78701'] }],
  ['Hallstatt', 47.56231, 13.64912, 'AT', 'Upper Austria', 779, { ja: 'ハルシュタット' }],
  ['Kraków', 50.06143, 19.93658, 'PL', 'Lesser Poland', 755050],
  ['Sheringham', 52.94078, 1.20931, 'GB', 'England', 8090, { county: 'Norfolk' }],
  ['Socorro', 6.46838, -73.26022, 'CO', 'Santander', 29997, { county: 'Socorro' }],
  ['Socorro', -22.59139, -46.52889, 'BR', 'São Paulo', 20000, { county: 'Socorro' }],
  ['Socorro', 34.0584, -106.89142, 'US', 'New Mexico', 8722, { county: 'Socorro County' }],
  ["Saint George's", 12.05288, -61.75226, 'GD', 'Saint George', 7500],
];

const STATE_NAMES = {
  California: { cs: 'Kalifornie' },
  'Lesser Poland': { pl: 'Województwo małopolskie' },
};

function simplify(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** One character finds nothing, two must match exactly, and more match as a prefix. */
function matches(known, asked) {
  if (asked.length < 2) return false;
  return asked.length === 2 ? known === asked : known.startsWith(asked);
}

function toResult(place, id, language) {
  const [name, latitude, longitude, country_code, state, population, more = {}] = place;
  return {
    id,
    name: more[language] ?? name,
    latitude,
    longitude,
    country_code,
    country: new Intl.DisplayNames([language, 'en'], { type: 'region' }).of(country_code),
    admin1: STATE_NAMES[state]?.[language] ?? state,
    admin2: more.county,
    population: population || undefined,
    postcodes: more.postcodes,
  };
}

function reply({ name, count = 10, language = 'en', countryCode }) {
  const results = PLACES.flatMap((place, index) => {
    const [mainName, , , country, , , more = {}] = place;
    const known = [mainName, more[language] ?? [], more.postcodes ?? []].flat();
    if (!known.some((each) => matches(simplify(each), simplify(name)))) return [];
    return countryCode && countryCode !== country ? [] : toResult(place, index + 1, language);
  }).slice(0, Number(count));
  // With no match, the real service leaves out `results` altogether.
  return { ...(results.length > 0 && { results }), generationtime_ms: 0.4 };
}

export const services = [{ name: 'geocoding', path: /^\/v1\/search$/, reply }];
