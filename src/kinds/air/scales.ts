// The official bands of the two indices. The numbers themselves are the provider's.
import { clamp } from '../../core/numbers.ts';

export const SCALE_NAMES = ['us', 'eu'] as const;
export type ScaleName = (typeof SCALE_NAMES)[number];

const [BLACK, WHITE] = ['#000000', '#ffffff'];

/** `upTo` belongs to the band. The last band is open, so its `upTo` only ends a drawing's scale. */
const SCALES = {
  us: [
    { name: 'good', upTo: 50, color: '#00e400', ink: BLACK },
    { name: 'moderate', upTo: 100, color: '#ffff00', ink: BLACK },
    { name: 'unhealthy_for_sensitive_groups', upTo: 150, color: '#ff7e00', ink: BLACK },
    { name: 'unhealthy', upTo: 200, color: '#ff0000', ink: BLACK },
    { name: 'very_unhealthy', upTo: 300, color: '#8f3f97', ink: WHITE },
    { name: 'hazardous', upTo: 500, color: '#7e0023', ink: WHITE },
  ],
  eu: [
    { name: 'good', upTo: 20, color: '#50f0e6', ink: BLACK },
    { name: 'fair', upTo: 40, color: '#50ccaa', ink: BLACK },
    { name: 'moderate', upTo: 60, color: '#f0e641', ink: BLACK },
    { name: 'poor', upTo: 80, color: '#ff5050', ink: BLACK },
    { name: 'very_poor', upTo: 100, color: '#960032', ink: WHITE },
    { name: 'extremely_poor', upTo: 160, color: '#7d2181', ink: WHITE },
  ],
} as const;

export type Band = (typeof SCALES)[ScaleName][number];

export const BAND_NAMES = [...new Set([...SCALES.us, ...SCALES.eu].map(({ name }) => name))];

export function bandsOf(scale: ScaleName): readonly Band[] {
  return SCALES[scale];
}

export function bandOf(scale: ScaleName, index: number): Band {
  return bandsOf(scale).find(({ upTo }) => Math.round(index) <= upTo) ?? SCALES[scale][5];
}

/** The band's place in its scale, from 0 for the cleanest air. */
export function levelOf(scale: ScaleName, index: number): number {
  return bandsOf(scale).indexOf(bandOf(scale, index));
}

/** Where an index lies on a scale on which every band is 1 long. */
export function positionOf(scale: ScaleName, index: number): number {
  const level = levelOf(scale, index);
  const from = bandsOf(scale)[level - 1]?.upTo ?? 0;
  return level + clamp((index - from) / (bandOf(scale, index).upTo - from), 0, 1);
}
