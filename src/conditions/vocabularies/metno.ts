import { marked, meaningOf, type Terms, type Vocabulary } from './vocabulary.ts';

/** Symbols that show the sun or the moon. MET Norway's "sleet" is rain with snow. */
const WITH_SKY: Terms = {
  clearsky: 0,
  fair: 1,
  partlycloudy: 2,
  lightrainshowers: 80,
  rainshowers: 81,
  heavyrainshowers: 82,
  lightsleetshowers: 83,
  sleetshowers: 84,
  heavysleetshowers: 84,
  lightsnowshowers: 85,
  snowshowers: 86,
  heavysnowshowers: 86,
  lightrainshowersandthunder: 95,
  rainshowersandthunder: 95,
  heavyrainshowersandthunder: 97,
  lightsleetshowersandthunder: 95,
  sleetshowersandthunder: 95,
  heavysleetshowersandthunder: 97,
  lightsnowshowersandthunder: 95,
  snowshowersandthunder: 95,
  heavysnowshowersandthunder: 97,
  // The API itself sends these two with a doubled s.
  lightssleetshowersandthunder: 95,
  lightssnowshowersandthunder: 95,
};

const WITHOUT_SKY: Terms = {
  cloudy: 3,
  fog: 45,
  lightrain: 61,
  rain: 63,
  heavyrain: 65,
  lightsleet: 68,
  sleet: 69,
  heavysleet: 69,
  lightsnow: 71,
  snow: 73,
  heavysnow: 75,
  lightrainandthunder: 95,
  rainandthunder: 95,
  heavyrainandthunder: 97,
  lightsleetandthunder: 95,
  sleetandthunder: 95,
  heavysleetandthunder: 97,
  lightsnowandthunder: 95,
  snowandthunder: 95,
  heavysnowandthunder: 97,
};

const TERMS: Terms = {
  ...WITH_SKY,
  ...marked(WITH_SKY, { _day: false, _night: true, _polartwilight: true }),
  ...WITHOUT_SKY,
};

export const metno: Vocabulary = {
  title: 'MET Norway',
  usage: 'Send `symbol_code`. Polar twilight is drawn as night, since the sun is down.',
  terms: TERMS,
};

/** The code of a `symbol_code` exactly as the API sends it. */
export function metnoCode(symbol: string): number | undefined {
  const entry = TERMS[symbol];
  return entry === undefined ? undefined : meaningOf(entry).code;
}
