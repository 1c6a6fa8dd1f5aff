// Everyday words for weather that the codes' own names lack.

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

const CODES_BY_WORDS: Record<string, readonly number[]> = {
  'sunny sunshine fair fine bright': [0, 1, 2],
  'starry stars moon cloudless': [0],
  'clouds cloudy': [1, 2, 3],
  'grey gray dull gloomy': [3],
  'smoky smog wildfire ash': [4],
  'hazy smog': [5],
  'dusty duststorm haboob': [6, 7, 9, ...range(30, 35), 98],
  whirlwind: [8, 19],
  'misty foggy': [10, 11, 12, 28, ...range(40, 49)],
  'windy gusts gusty gale breezy': [7, 18, ...range(36, 39)],
  'tornado twister waterspout': [19],
  'hurricane typhoon cyclone': [18, 82, 97],
  'blizzard whiteout snowstorm': [38, 39, 74, 75],
  // Rain with snow in Britain, and ice pellets in America.
  'sleet wintry mix slush': [23, 68, 69, 79, 83, 84],
  'icy glaze frost black ice': [24, 48, 49, 56, 57, 66, 67],
  'drizzly mizzle sprinkles': range(50, 59),
  'rainy raining rainfall wet': [...range(58, 69), ...range(80, 84), 91, 92],
  'downpour pouring cloudburst torrential monsoon': [64, 65, 82],
  'snowy snowing snowfall': [...range(70, 75), 77, 78, 85, 86],
  'flurry flurries': [70, 71, 85],
  'graupel soft hail': [87, 88],
  hailstorm: [89, 90, 96, 99],
  'stormy lightning thundery': [13, 17, ...range(95, 99)],
};

/** What the gallery's search finds a code by, besides its name. */
export function searchWordsOf(code: number): string {
  return Object.entries(CODES_BY_WORDS)
    .filter(([, codes]) => codes.includes(code))
    .map(([words]) => words)
    .join(' ');
}
