import { marked, nearly, type Terms, type Vocabulary } from './vocabulary.ts';

const IDS: Terms = {
  200: 95, // thunderstorm, light rain
  201: 95, // thunderstorm, rain
  202: 97, // thunderstorm, heavy rain
  210: 95, // light thunderstorm
  211: 95, // thunderstorm
  212: 97, // heavy thunderstorm
  221: 95, // ragged thunderstorm
  230: 95, // thunderstorm, light drizzle
  231: 95, // thunderstorm, drizzle
  232: 95, // thunderstorm, heavy drizzle
  300: 51, // light drizzle
  301: 53, // drizzle
  302: 55, // heavy drizzle
  310: 58, // light drizzle and rain
  311: 59, // drizzle and rain
  312: 59, // heavy drizzle and rain
  313: 81, // showers and drizzle
  314: 82, // heavy showers and drizzle
  321: 52, // drizzle showers
  500: 61, // light rain
  501: 63, // moderate rain
  502: 65, // heavy rain
  503: 65, // very heavy rain
  504: 65, // extreme rain
  511: 67, // freezing rain
  520: 80, // light showers
  521: 81, // showers
  522: 82, // heavy showers
  531: 81, // ragged showers
  600: 71, // light snow
  601: 73, // snow
  602: 75, // heavy snow
  611: 79, // sleet, listed apart from rain with snow
  612: nearly(83), // light sleet showers
  613: nearly(84), // sleet showers
  615: 68, // light rain and snow
  616: 69, // rain and snow
  620: 85, // light snow showers
  621: 86, // snow showers
  622: 86, // heavy snow showers
  701: 10, // mist
  711: 4, // smoke
  721: 5, // haze
  731: 8, // sand or dust whirls
  741: 45, // fog
  751: 7, // sand
  761: 6, // dust
  762: 4, // volcanic ash
  771: 18, // squalls
  781: 19, // tornado
  800: 0, // clear
  801: 1, // cloud, 11–25%
  802: 2, // cloud, 25–50%
  803: 3, // cloud, 51–84%
  804: 3, // cloud, 85–100%
  // The rest are known only from client libraries.
  900: 19, // tornado
  901: nearly(97), // tropical storm
  902: nearly(97), // hurricane
  903: nearly(0), // cold
  904: nearly(0), // hot
  905: nearly(18), // windy
  906: 90, // hail
  951: nearly(0), // calm
  952: nearly(1), // light breeze
  953: nearly(1), // gentle breeze
  954: nearly(1), // moderate breeze
  955: nearly(2), // fresh breeze
  956: nearly(2), // strong breeze
  957: nearly(18), // near gale
  958: nearly(18), // gale
  959: nearly(18), // severe gale
  960: nearly(18), // storm
  961: nearly(18), // violent storm
  962: nearly(97), // hurricane
};

const ICONS: Terms = {
  '01': 0,
  '02': 1,
  '03': 2,
  '04': 3,
  '09': 81,
  10: 63,
  11: 95,
  13: 73,
  50: 10,
};

export const openweathermap: Vocabulary = {
  title: 'OpenWeatherMap',
  usage: 'Send `weather[0].id`, or `weather[0].icon`, which is coarser but tells day from night.',
  terms: { ...IDS, ...marked(ICONS, { d: false, n: true }) },
};
