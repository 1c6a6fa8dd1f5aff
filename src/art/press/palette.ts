import { mix } from '../../core/color.ts';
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
      mix(mix(paper, glow, 0.16), slate, 0.24 + darkness * 0.2),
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

function nightSky({ paper, ink, tint, deep }: Pigments, darkness: number): Sky {
  const dusk = mix(deep, ink, 0.45 + darkness * 0.3);
  return {
    skyHigh: mix(dusk, ink, 0.45),
    skyLow: mix(dusk, mix(tint, paper, 0.2), 0.52 - darkness * 0.08),
    skyLine: mix(ink, '#000000', 0.3),
    water: mix(dusk, tint, 0.3),
    cloud: mix(mix(tint, paper, 0.5), dusk, 0.06 + darkness * 0.3),
    cloudShade: mix(dusk, tint, 0.3 - darkness * 0.2),
  };
}

export function paletteOf(pigments: Pigments, atmosphere: Atmosphere, night: boolean): Palette {
  const { paper, ink, tint, deep, gold, warm } = pigments;
  const shown = (color: string): string =>
    night ? mix(color, mix(deep, ink, 0.35), 0.4) : mix(color, deep, atmosphere.darkness * 0.12);
  const sand = mix(mix(gold, mix(warm, ink, 0.35), 0.17), paper, 0.33);
  const dusty = (color: string, share: number): string =>
    mix(color, night ? mix(sand, ink, 0.55) : sand, atmosphere.dust * share);
  const sky = night
    ? nightSky(pigments, atmosphere.darkness)
    : daySky(pigments, atmosphere.darkness);
  return {
    ...pigments,
    ...sky,
    ink: night ? mix(ink, '#000000', 0.3) : ink,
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
