import { mix } from '../../core/color.ts';
import type { Subject } from '../theme.ts';
import type { Atmosphere } from './atmosphere.ts';

/** The colours on a theme's press. Every other colour is one of these printed over another. */
export interface Pigments {
  paper: string;
  ink: string;
  /** The cool tint of sky and water. */
  tint: string;
  /** Rain, and the depth of the sky. */
  deep: string;
  warm: string;
  gold: string;
  /** The low sky and the undersides of clouds on a fine day. */
  glow: string;
}

/** The colours of one picture. */
export interface Palette extends Pigments {
  /** A colour as this hour's light shows it. */
  shown(color: string): string;
  /** Whatever is white: sails, foam, snow. */
  white: string;
  skyHigh: string;
  skyLow: string;
  skyLine: string;
  water: string;
  cloud: string;
  cloudShade: string;
  sand: string;
  ice: string;
}

const WHITEST = '#fffcf2';

type Sky = Pick<Palette, 'skyHigh' | 'skyLow' | 'skyLine' | 'water' | 'cloud' | 'cloudShade'>;

/** However dark the day, light lingers on the horizon: rain and rigging are read against it. */
function daySky({ paper, ink, tint, deep, glow }: Pigments, darkness: number): Sky {
  const slate = mix(mix(tint, paper, 0.35), ink, 0.45 * darkness);
  const greying = Math.min(1, darkness * 2.6);
  return {
    skyHigh: mix(mix(tint, paper, 0.36), slate, greying),
    skyLow: mix(
      mix(paper, glow, 0.45),
      mix(mix(paper, glow, 0.16), slate, 0.06 + darkness * 0.3),
      greying,
    ),
    skyLine: mix(deep, ink, darkness),
    water: mix(mix(tint, paper, 0.34), mix(deep, ink, 0.2), darkness * 0.36),
    cloud: mix(mix(paper, WHITEST, 0.6), slate, Math.max(0, darkness - 0.3) * 0.4),
    cloudShade: mix(
      mix(mix(glow, tint, 0.4), paper, 0.35),
      mix(slate, ink, darkness * 0.25),
      greying,
    ),
  };
}

/** The second ink of a night: its colour overhead, and the light that is left on the horizon. */
interface NightInks {
  high: string;
  low: string;
}

const NIGHTS = {
  clear: { high: '#101a52', low: '#d9a583' },
  cloudy: { high: '#2b2c33', low: '#8d8a86' },
  rain: { high: '#0d2a2e', low: '#4f7b78' },
  snow: { high: '#3a3563', low: '#8f88b3' },
  fog: { high: '#45433f', low: '#9c947f' },
  thunder: { high: '#27112e', low: '#8a5670' },
} satisfies Record<string, NightInks>;

function nightInksOf(
  { lightning, aftermath, precipitation, veil, cover }: Subject,
  snow: number,
): NightInks {
  if (lightning || aftermath?.thunder) return NIGHTS.thunder;
  if (veil?.extent === 'everywhere') return NIGHTS.fog;
  if (snow > 0.25) return NIGHTS.snow;
  if (precipitation) return NIGHTS.rain;
  return cover === 'overcast' ? NIGHTS.cloudy : NIGHTS.clear;
}

function nightSky(
  { paper, ink, tint, deep }: Pigments,
  darkness: number,
  { high, low }: NightInks,
): Sky {
  const dusk = mix(mix(deep, ink, 0.45 + darkness * 0.3), high, 0.62);
  const horizon = mix(mix(low, tint, 0.2), dusk, 0.16 + darkness * 0.25);
  return {
    skyHigh: dusk,
    skyLow: horizon,
    skyLine: mix(mix(ink, high, 0.6), '#000000', 0.35),
    water: mix(mix(dusk, tint, 0.28), horizon, 0.2),
    cloud: mix(mix(mix(tint, low, 0.4), paper, 0.7), dusk, 0.02 + darkness * 0.3),
    cloudShade: mix(dusk, mix(low, tint, 0.6), 0.62 - darkness * 0.45),
  };
}

export function paletteOf(pigments: Pigments, atmosphere: Atmosphere, subject: Subject): Palette {
  const { night } = subject;
  const nightInks = nightInksOf(subject, atmosphere.snow);
  const { paper, ink, tint, deep, gold, warm } = pigments;
  const shown = (color: string): string =>
    night
      ? mix(color, mix(deep, nightInks.high, 0.65), 0.38)
      : mix(color, deep, atmosphere.darkness * 0.12);
  const sand = mix(mix(gold, mix(warm, ink, 0.35), 0.17), paper, 0.33);
  const dusty = (color: string, share: number): string =>
    mix(color, night ? mix(sand, ink, 0.55) : sand, atmosphere.dust * share);
  const sky = night
    ? nightSky(pigments, atmosphere.darkness, nightInks)
    : daySky(pigments, atmosphere.darkness);
  return {
    ...pigments,
    ...sky,
    ink: night ? mix(mix(ink, nightInks.high, 0.3), '#000000', 0.3) : ink,
    deep: mix(
      night ? mix(deep, nightInks.high, 0.5) : deep,
      mix(warm, ink, 0.6),
      atmosphere.dust * 0.5,
    ),
    shown,
    white: night ? mix(paper, tint, 0.3) : mix(paper, WHITEST, 0.7),
    skyHigh: dusty(sky.skyHigh, 0.95),
    skyLow: dusty(sky.skyLow, 0.9),
    skyLine: mix(sky.skyLine, mix(warm, ink, night ? 0.85 : 0.35), atmosphere.dust),
    water: dusty(sky.water, 0.5),
    cloud: dusty(sky.cloud, 0.8),
    cloudShade: mix(
      sky.cloudShade,
      mix(mix(sand, warm, 0.3), ink, night ? 0.75 : 0.5),
      atmosphere.dust,
    ),
    sand: shown(sand),
    ice: mix(WHITEST, '#7fd0e0', 0.45),
  };
}
