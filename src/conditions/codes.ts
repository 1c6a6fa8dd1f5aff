import type {
  Aftermath,
  Cover,
  Form,
  Intensity,
  Precipitation,
  Traits,
  Trend,
  Veil,
} from './traits.ts';

function falling(
  rhythm: Precipitation['rhythm'],
  intensity: Intensity,
  ...forms: Form[]
): Traits & { precipitation: Precipitation } {
  const cover = rhythm === 'showers' ? 'partly' : 'overcast';
  return { cover, precipitation: { forms, intensity, rhythm } };
}

function freezing(intensity: Intensity, form: Form): Traits {
  const { cover, precipitation } = falling('steady', intensity, form);
  return { cover, precipitation: { ...precipitation, freezing: true } };
}

function veiled(cover: Cover, medium: Veil['medium'], extent: Veil['extent']): Traits {
  return { cover, veil: { medium, extent } };
}

function fog(sky: 'seen' | 'hidden', details: Pick<Veil, 'trend' | 'rime'>): Traits {
  const skyHidden = sky === 'hidden';
  return {
    cover: skyHidden ? 'overcast' : 'clear',
    veil: { medium: 'fog', extent: 'everywhere', skyHidden, ...details },
  };
}

function sandstorm(intensity: Intensity, trend: Trend): Traits {
  const cover = intensity === 'heavy' ? 'overcast' : 'clear';
  return { cover, wind: { figure: 'sandstorm', intensity, trend } };
}

function ended(aftermath: Aftermath): Traits {
  return { cover: 'few', aftermath };
}

function afterThunder(intensity: Intensity, ...forms: Form[]): Traits {
  return { ...falling('steady', intensity, ...forms), aftermath: { forms: [], thunder: true } };
}

/** WMO table 4677, except that 0–3 are cloud cover, as Open-Meteo uses them. */
const TRAITS: Readonly<Record<number, Traits>> = {
  0: { cover: 'clear' },
  1: { cover: 'few' },
  2: { cover: 'partly' },
  3: { cover: 'overcast' },
  4: veiled('clear', 'smoke', 'everywhere'),
  5: veiled('clear', 'haze', 'everywhere'),
  6: veiled('clear', 'dust', 'everywhere'),
  7: { cover: 'clear', wind: { figure: 'raised-sand', intensity: 'light' } },
  8: { cover: 'clear', wind: { figure: 'whirl', intensity: 'moderate' } },
  9: { cover: 'clear', wind: { figure: 'sandstorm', intensity: 'moderate', distant: true } },

  10: veiled('few', 'mist', 'everywhere'),
  11: veiled('clear', 'fog', 'shallow-patches'),
  12: veiled('clear', 'fog', 'shallow'),
  13: { cover: 'partly', lightning: 'distant' },
  14: { cover: 'partly', sighting: 'aloft' },
  15: { cover: 'partly', sighting: 'far' },
  16: { cover: 'partly', sighting: 'near' },
  17: { cover: 'overcast', lightning: 'overhead' },
  18: { cover: 'overcast', wind: { figure: 'squall', intensity: 'heavy' } },
  19: { cover: 'overcast', wind: { figure: 'funnel', intensity: 'heavy' } },

  20: ended({ forms: ['drizzle'] }),
  21: ended({ forms: ['rain'] }),
  22: ended({ forms: ['snow'] }),
  23: ended({ forms: ['rain', 'snow'] }),
  24: ended({ forms: ['rain'], freezing: true }),
  25: ended({ forms: ['rain'], showers: true }),
  26: ended({ forms: ['snow'], showers: true }),
  27: ended({ forms: ['hail'], showers: true }),
  28: ended({ forms: [], fog: true }),
  29: ended({ forms: [], thunder: true }),

  30: sandstorm('moderate', 'easing'),
  31: sandstorm('moderate', 'steady'),
  32: sandstorm('moderate', 'growing'),
  33: sandstorm('heavy', 'easing'),
  34: sandstorm('heavy', 'steady'),
  35: sandstorm('heavy', 'growing'),
  36: { cover: 'few', wind: { figure: 'drifting-snow', intensity: 'light' } },
  37: { cover: 'few', wind: { figure: 'drifting-snow', intensity: 'heavy' } },
  38: { cover: 'overcast', wind: { figure: 'blowing-snow', intensity: 'light' } },
  39: { cover: 'overcast', wind: { figure: 'blowing-snow', intensity: 'heavy' } },

  40: veiled('clear', 'fog', 'distant'),
  41: veiled('clear', 'fog', 'patches'),
  42: fog('seen', { trend: 'easing' }),
  43: fog('hidden', { trend: 'easing' }),
  44: fog('seen', { trend: 'steady' }),
  45: fog('hidden', { trend: 'steady' }),
  46: fog('seen', { trend: 'growing' }),
  47: fog('hidden', { trend: 'growing' }),
  48: fog('seen', { rime: true }),
  49: fog('hidden', { rime: true }),

  50: falling('intermittent', 'light', 'drizzle'),
  51: falling('steady', 'light', 'drizzle'),
  52: falling('intermittent', 'moderate', 'drizzle'),
  53: falling('steady', 'moderate', 'drizzle'),
  54: falling('intermittent', 'heavy', 'drizzle'),
  55: falling('steady', 'heavy', 'drizzle'),
  56: freezing('light', 'drizzle'),
  57: freezing('heavy', 'drizzle'),
  58: falling('steady', 'light', 'drizzle', 'rain'),
  59: falling('steady', 'heavy', 'drizzle', 'rain'),

  60: falling('intermittent', 'light', 'rain'),
  61: falling('steady', 'light', 'rain'),
  62: falling('intermittent', 'moderate', 'rain'),
  63: falling('steady', 'moderate', 'rain'),
  64: falling('intermittent', 'heavy', 'rain'),
  65: falling('steady', 'heavy', 'rain'),
  66: freezing('light', 'rain'),
  67: freezing('heavy', 'rain'),
  68: falling('steady', 'light', 'rain', 'snow'),
  69: falling('steady', 'heavy', 'rain', 'snow'),

  70: falling('intermittent', 'light', 'snow'),
  71: falling('steady', 'light', 'snow'),
  72: falling('intermittent', 'moderate', 'snow'),
  73: falling('steady', 'moderate', 'snow'),
  74: falling('intermittent', 'heavy', 'snow'),
  75: falling('steady', 'heavy', 'snow'),
  // Diamond dust and lone crystals fall from a clear or nearly clear sky.
  76: { ...falling('steady', 'moderate', 'diamond-dust'), cover: 'clear' },
  77: falling('steady', 'moderate', 'snow-grains'),
  78: { ...falling('steady', 'light', 'star-crystals'), cover: 'few' },
  79: falling('steady', 'moderate', 'ice-pellets'),

  80: falling('showers', 'light', 'rain'),
  81: falling('showers', 'moderate', 'rain'),
  82: falling('showers', 'heavy', 'rain'),
  83: falling('showers', 'light', 'rain', 'snow'),
  84: falling('showers', 'heavy', 'rain', 'snow'),
  85: falling('showers', 'light', 'snow'),
  86: falling('showers', 'heavy', 'snow'),
  87: falling('showers', 'light', 'snow-pellets'),
  88: falling('showers', 'heavy', 'snow-pellets'),
  89: falling('showers', 'light', 'hail'),
  90: falling('showers', 'heavy', 'hail'),

  91: afterThunder('light', 'rain'),
  92: afterThunder('heavy', 'rain'),
  93: afterThunder('light', 'snow', 'hail'),
  94: afterThunder('heavy', 'snow', 'hail'),
  95: { ...falling('steady', 'moderate', 'rain'), lightning: 'overhead' },
  96: { ...falling('steady', 'moderate', 'hail'), lightning: 'overhead' },
  97: { ...falling('steady', 'heavy', 'rain'), lightning: 'severe' },
  98: {
    cover: 'overcast',
    lightning: 'overhead',
    wind: { figure: 'sandstorm', intensity: 'heavy' },
  },
  99: { ...falling('steady', 'heavy', 'hail'), lightning: 'severe' },
};

export const CODES: readonly number[] = Object.keys(TRAITS).map(Number);

export function isCode(value: unknown): value is number {
  return typeof value === 'number' && value in TRAITS;
}

export function traitsOf(code: number): Traits {
  const traits = TRAITS[code];
  if (!traits) throw new RangeError(`${code} is not a WMO weather code (0–99).`);
  return traits;
}
