import { nearly, type Vocabulary } from './vocabulary.ts';

export const wmo4680: Vocabulary = {
  title: 'WMO table 4680',
  usage: 'Send the code of an automatic station, 0–99, or its BUFR form, 100–199.',
  read: (value, lookUp) => lookUp(/^[01]?\d\d$/.test(value) ? `${Number(value) % 100}` : value),
  terms: {
    // 0–3 tell how the sky changed, not how much cloud there is.
    0: nearly(0), // nothing of note
    1: nearly(1), // cloud clearing
    2: nearly(2), // sky unchanged
    3: nearly(3), // cloud building
    4: 5, // haze, smoke or dust
    5: 5, // the same, visibility under 1 km
    10: 10, // mist
    11: 76, // diamond dust
    12: 13, // distant lightning
    18: 18, // squalls
    20: 28, // recent fog
    21: nearly(21), // recent precipitation
    22: 20, // recent drizzle
    23: 21, // recent rain
    24: 22, // recent snow
    25: 24, // recent freezing rain
    26: 29, // recent thunderstorm
    27: nearly(38), // blowing snow or sand
    28: nearly(38), // the same, visibility 1 km or more
    29: nearly(39), // the same, visibility under 1 km
    30: 45, // fog
    31: 41, // patchy fog
    32: 43, // fog thinning
    33: 45, // fog steady
    34: 47, // fog thickening
    35: 48, // rime fog
    40: nearly(63), // precipitation
    41: nearly(61), // lighter precipitation
    42: nearly(65), // heavy precipitation
    43: 61, // lighter liquid precipitation
    44: 65, // heavy liquid precipitation
    45: nearly(71), // lighter solid precipitation
    46: nearly(75), // heavy solid precipitation
    47: 66, // lighter freezing precipitation
    48: 67, // heavy freezing precipitation
    50: 53, // drizzle
    51: 51, // light drizzle
    52: 53, // moderate drizzle
    53: 55, // heavy drizzle
    54: 56, // light freezing drizzle
    55: 57, // moderate freezing drizzle
    56: 57, // heavy freezing drizzle
    57: 58, // light drizzle and rain
    58: 59, // heavier drizzle and rain
    60: 63, // rain
    61: 61, // light rain
    62: 63, // moderate rain
    63: 65, // heavy rain
    64: 66, // light freezing rain
    65: 67, // moderate freezing rain
    66: 67, // heavy freezing rain
    67: 68, // light rain and snow
    68: 69, // heavier rain and snow
    70: 73, // snow
    71: 71, // light snow
    72: 73, // moderate snow
    73: 75, // heavy snow
    74: 79, // light ice pellets
    75: 79, // moderate ice pellets
    76: 79, // heavy ice pellets
    77: 77, // snow grains
    78: 78, // ice crystals
    80: nearly(80), // showers of any kind
    81: 80, // light rain showers
    82: 81, // moderate rain showers
    83: 81, // heavy rain showers
    84: 82, // violent rain showers
    85: 85, // light snow showers
    86: 86, // moderate snow showers
    87: 86, // heavy snow showers
    89: 90, // hail
    90: 95, // thunderstorm
    91: 17, // dry thunderstorm
    92: 95, // thunderstorm with showers
    93: 96, // thunderstorm with hail
    94: 17, // heavy dry thunderstorm
    95: 97, // heavy thunderstorm with showers
    96: 99, // heavy thunderstorm with hail
    99: 19, // tornado
  },
};
