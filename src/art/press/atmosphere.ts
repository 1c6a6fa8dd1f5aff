import type { Cover, Form, Intensity, Sighting, Trend, Wind } from '../../conditions/traits.ts';
import type { Subject } from '../theme.ts';

/** What the traits come to for the picture as a whole. */
export interface Atmosphere {
  /** How dark the sky is, from 0 to 1. */
  darkness: number;
  /** How hard it blows, from 0 (a flat calm) to 1 (a storm). */
  windForce: number;
  /** How deep the snow lies, from 0 to 1. */
  snow: number;
  /** What coats rock, rail and rigging. */
  ice?: 'glaze' | 'rime';
  /** The air is full of sand or dust, by this much from 0 to 1. */
  dust: number;
  /** Lamps are lit. */
  lit: boolean;
}

/** Intensity as a share of the most there can be. */
export const STRENGTH: Record<Intensity, number> = { light: 0.3, moderate: 0.62, heavy: 1 };

/** How many marks stand for an intensity. */
export const MARK_COUNT: Record<Intensity, number> = { light: 2, moderate: 3, heavy: 5 };

const TREND_SIGN: Record<Trend, number> = { easing: -1, steady: 0, growing: 1 };
const COVER_DARKNESS: Record<Cover, number> = { clear: 0, few: 0.04, partly: 0.1, overcast: 0.36 };
const SETTLING: readonly Form[] = ['snow', 'snow-grains', 'snow-pellets', 'star-crystals'];
/** How much wind comes with each thing that falls. */
const FORM_WIND: Record<Form, number> = {
  'diamond-dust': 0,
  'star-crystals': 0.1,
  drizzle: 0.25,
  snow: 0.4,
  'snow-grains': 0.5,
  'ice-pellets': 0.58,
  rain: 0.66,
  'snow-pellets': 0.78,
  hail: 0.95,
};
const SIGHTING_WIND: Record<Sighting, number> = { aloft: 0.08, far: 0.3, near: 0.4 };
/** The swell that a thunderstorm leaves behind it. */
const AFTER_THUNDER = 0.22;

export function isLiquid(form: Form): boolean {
  return form === 'rain' || form === 'drizzle';
}

export function isDrivingSnow(wind: Wind | undefined): boolean {
  return wind?.figure === 'drifting-snow' || wind?.figure === 'blowing-snow';
}

function windWith(forms: readonly Form[]): number {
  return forms.reduce((sum, form) => sum + FORM_WIND[form] / forms.length, 0);
}

function darknessOf({ cover, precipitation, lightning, wind, veil, aftermath }: Subject): number {
  if (lightning) return { distant: 0.4, overhead: 0.8, severe: 1 }[lightning];
  if (wind?.figure === 'squall' || wind?.figure === 'funnel') return 0.7;
  if (wind?.figure === 'blowing-snow') return 0.45 + 0.35 * STRENGTH[wind.intensity];
  if (veil?.skyHidden) return 0.46;
  if (veil?.extent === 'everywhere' && veil.medium === 'fog') return 0.2;
  const lingering = aftermath?.thunder ? 0.2 : 0;
  if (!precipitation) return COVER_DARKNESS[cover] + lingering;
  const respite = precipitation.rhythm === 'intermittent' ? 0.14 : 0;
  const weight = 0.6 * (STRENGTH[precipitation.intensity] - 0.2);
  return COVER_DARKNESS[cover] + weight + lingering / 2 - respite;
}

function forceOfWind({ figure, intensity, distant, trend = 'steady' }: Wind): number {
  if (distant) return 0.12;
  if (figure === 'whirl') return 0.3;
  if (figure === 'drifting-snow') return 0.2 + 0.35 * STRENGTH[intensity];
  return 0.3 + 0.58 * STRENGTH[intensity] + TREND_SIGN[trend] * 0.12;
}

function windForceOf({
  cover,
  precipitation,
  sighting,
  lightning,
  wind,
  veil,
  aftermath,
}: Subject): number {
  if (wind) return forceOfWind(wind);
  if (lightning) return { distant: 0.42, overhead: 0.75, severe: 1 }[lightning];
  if (sighting) return SIGHTING_WIND[sighting];
  if (veil) return veil.medium === 'dust' ? 0.22 : 0;
  const swell = aftermath?.thunder ? AFTER_THUNDER : 0;
  if (precipitation) {
    const force = 0.25 + 0.75 * STRENGTH[precipitation.intensity];
    return Math.min(0.95, 0.1 + swell + windWith(precipitation.forms) * force * 0.9);
  }
  if (!aftermath) return 0.16 + COVER_DARKNESS[cover] * 0.35;
  return swell * 2.2 + windWith(aftermath.forms) * (aftermath.showers ? 0.42 : 0.3);
}

function snowOf({ precipitation, wind, aftermath }: Subject): number {
  if (isDrivingSnow(wind)) return 1;
  const forms = precipitation?.forms ?? aftermath?.forms ?? [];
  if (forms.includes('diamond-dust')) return 0.5;
  if (!forms.some((form) => SETTLING.includes(form))) return 0;
  const depth = precipitation ? STRENGTH[precipitation.intensity] : 0.8;
  return forms.some(isLiquid) ? depth / 3 : depth;
}

function dustOf({ wind, veil }: Subject): number {
  if (wind?.distant) return 0.15;
  if (wind?.figure === 'sandstorm') {
    return 0.25 + 0.6 * STRENGTH[wind.intensity] + TREND_SIGN[wind.trend ?? 'steady'] * 0.14;
  }
  if (wind?.figure === 'raised-sand' || wind?.figure === 'whirl') return 0.25;
  if (veil?.medium === 'dust') return 0.8;
  return veil?.medium === 'haze' ? 0.42 : 0;
}

function iceOf({ precipitation, aftermath, veil }: Subject): Atmosphere['ice'] {
  if (precipitation?.freezing || aftermath?.freezing) return 'glaze';
  return veil?.rime ? 'rime' : undefined;
}

export function atmosphereOf(subject: Subject): Atmosphere {
  const darkness = darknessOf(subject);
  const dust = dustOf(subject);
  const foggy = subject.veil?.medium === 'fog' || subject.veil?.medium === 'mist';
  return {
    darkness,
    dust,
    windForce: windForceOf(subject),
    snow: snowOf(subject),
    ice: iceOf(subject),
    lit: subject.night || foggy || darkness > 0.9 || dust > 0.8,
  };
}
