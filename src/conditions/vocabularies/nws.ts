import { nearly, type Meaning, type Vocabulary } from './vocabulary.ts';

/** Takes a code, or an icon URL such as `…/icons/land/night/rain,50/bkn?size=medium`. */
function read(value: string, lookUp: (term: string) => Meaning): Meaning {
  const [path = ''] = value.toLowerCase().split(/[?#]/, 1);
  const segments = path.split('/').filter(Boolean);
  const mark = segments.findIndex((segment) => segment === 'day' || segment === 'night');
  const isUrl = segments[0]?.endsWith(':') || segments[0] === 'icons';
  const first = (mark < 0 && isUrl ? segments.at(-1) : segments[mark + 1]) ?? value;
  const meaning = lookUp(first.replace(/,\d*$/, ''));
  return mark < 0 ? meaning : { ...meaning, night: segments[mark] === 'night' };
}

export const nws: Vocabulary = {
  title: 'US National Weather Service',
  usage:
    'Send an icon code, or the whole `icon` URL, absolute or relative, which tells day from ' +
    'night. Of two codes in a URL the first counts: it is the first half of the period.',
  read,
  terms: {
    skc: 0,
    few: 1,
    sct: 2,
    bkn: 3,
    ovc: 3,
    wind_skc: nearly(0),
    wind_few: nearly(1),
    wind_sct: nearly(2),
    wind_bkn: nearly(3),
    wind_ovc: nearly(3),
    rain: 63,
    rain_showers: 81,
    // `_hi` means little cloud, not heavy.
    rain_showers_hi: 80,
    tsra: 95,
    tsra_sct: 95,
    tsra_hi: 95,
    snow: 73,
    sleet: 79,
    fzra: 67,
    blizzard: 39,
    rain_snow: 69,
    rain_sleet: nearly(79),
    snow_sleet: nearly(79),
    rain_fzra: 66,
    snow_fzra: nearly(67),
    fog: 45,
    haze: 5,
    smoke: 4,
    dust: 6,
    hot: nearly(0),
    cold: nearly(0),
    tornado: 19,
    hurricane: nearly(97),
    tropical_storm: nearly(97),
  },
};
