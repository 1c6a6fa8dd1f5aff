import { nearly, UNKNOWN, type Vocabulary } from './vocabulary.ts';

export const homeassistant: Vocabulary = {
  title: 'Home Assistant',
  usage: 'Send the state of a `weather` entity.',
  terms: {
    sunny: { code: 0, night: false },
    'clear-night': { code: 0, night: true },
    partlycloudy: 2,
    cloudy: 3,
    fog: 45,
    rainy: 63,
    pouring: 65,
    snowy: 73,
    'snowy-rainy': 69,
    hail: 90,
    lightning: 17,
    'lightning-rainy': 95,
    windy: nearly(18),
    'windy-variant': nearly(18),
    exceptional: UNKNOWN,
    unavailable: UNKNOWN,
    unknown: UNKNOWN,
  },
};
