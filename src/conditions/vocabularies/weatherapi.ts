import { nearly, type Vocabulary } from './vocabulary.ts';

export const weatherapi: Vocabulary = {
  title: 'WeatherAPI.com',
  usage: 'Send `condition.code`, and the opposite of `is_day` as `night`.',
  terms: {
    1000: 0, // clear
    1003: 2, // partly cloudy
    1006: 3, // cloudy
    1009: 3, // overcast
    1012: 5, // haze
    1015: 6, // dust haze
    1018: 7, // blowing dust
    1021: 31, // dust storm
    1024: 31, // sandstorm
    1027: 34, // severe sandstorm
    1030: 10, // mist
    1033: 4, // smoke
    1036: 4, // smoky haze
    1039: nearly(5), // smog
    1042: nearly(4), // severe smog
    1045: 6, // Saharan dust
    1048: 6, // dust
    1063: nearly(60), // rain possible
    1066: nearly(70), // snow possible
    1069: nearly(68), // sleet possible
    1072: nearly(56), // freezing drizzle possible
    1087: nearly(17), // thunder possible
    1114: 38, // blowing snow
    1117: 39, // blizzard
    1135: 45, // fog
    1147: 48, // freezing fog
    1150: 50, // patchy light drizzle
    1153: 51, // light drizzle
    1168: 56, // freezing drizzle
    1171: 57, // heavy freezing drizzle
    1180: 60, // patchy light rain
    1183: 61, // light rain
    1186: 62, // moderate rain at times
    1189: 63, // moderate rain
    1192: 64, // heavy rain at times
    1195: 65, // heavy rain
    1198: 66, // light freezing rain
    1201: 67, // heavier freezing rain
    1204: 68, // light sleet, listed apart from ice pellets
    1207: 69, // heavier sleet
    1210: 70, // patchy light snow
    1213: 71, // light snow
    1216: 72, // patchy moderate snow
    1219: 73, // moderate snow
    1222: 74, // patchy heavy snow
    1225: 75, // heavy snow
    1237: 79, // ice pellets
    1240: 80, // light showers
    1243: 81, // heavier showers
    1246: 82, // torrential showers
    1249: 83, // light sleet showers
    1252: 84, // heavier sleet showers
    1255: 85, // light snow showers
    1258: 86, // heavier snow showers
    1261: 87, // light showers of ice pellets
    1264: 88, // heavier showers of ice pellets
    1273: 95, // light rain, thunder
    1276: 97, // heavier rain, thunder
    1279: 95, // light snow, thunder
    1282: 97, // heavier snow, thunder
  },
};
