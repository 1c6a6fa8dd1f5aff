/** The grammar of weather. A theme draws these traits and never sees a code. */

/** How much of the sky is cloud. `showers` of anything come with `partly`. */
export type Cover = 'clear' | 'few' | 'partly' | 'overcast';

export type Intensity = 'light' | 'moderate' | 'heavy';

export type Trend = 'easing' | 'steady' | 'growing';

export type Form =
  | 'drizzle'
  | 'rain'
  | 'snow'
  | 'snow-grains'
  | 'diamond-dust'
  | 'star-crystals'
  | 'ice-pellets'
  | 'snow-pellets'
  | 'hail';

/** What falls here and now. */
export interface Precipitation {
  /** One form, or the two of a mixture. */
  forms: readonly Form[];
  intensity: Intensity;
  rhythm: 'steady' | 'intermittent' | 'showers';
  /** It glazes what it lands on. */
  freezing?: boolean;
}

/** Precipitation in sight but not here: ending in the air, landing far off, or landing near by. */
export type Sighting = 'aloft' | 'far' | 'near';

/** What hangs in the air and hides the distance. */
export interface Veil {
  medium: 'mist' | 'fog' | 'haze' | 'smoke' | 'dust';
  extent: 'everywhere' | 'patches' | 'shallow' | 'shallow-patches' | 'distant';
  skyHidden?: boolean;
  trend?: Trend;
  /** It leaves rime on what it touches. */
  rime?: boolean;
}

/** What the wind does, where that is the weather. */
export interface Wind {
  figure:
    'raised-sand' | 'whirl' | 'sandstorm' | 'squall' | 'funnel' | 'drifting-snow' | 'blowing-snow';
  intensity: Intensity;
  trend?: Trend;
  /** Small, on the horizon. */
  distant?: boolean;
}

/** `distant` is seen and not heard. */
export type Lightning = 'distant' | 'overhead' | 'severe';

/** What ended within the last hour. */
export interface Aftermath {
  /** What fell, if anything did. */
  forms: readonly Form[];
  showers?: boolean;
  freezing?: boolean;
  fog?: boolean;
  thunder?: boolean;
}

export interface Traits {
  cover: Cover;
  precipitation?: Precipitation;
  sighting?: Sighting;
  veil?: Veil;
  wind?: Wind;
  lightning?: Lightning;
  aftermath?: Aftermath;
}
