/** Outlines that scenes and icons share, each about its own origin. */
import type { Trend } from '../../../../conditions/traits.ts';
import { times } from '../../../kit/random.ts';
import { d, num } from '../../../../core/svg.ts';

/** The sun's radius, and about the moon's. */
export const ORB_RADIUS = 12;

/** Lit from the right, away from the cloud that passes it. */
export const CRESCENT = 'M1-13A13 13 0 1 1-12 5 11.2 11.2 0 0 0 1-13z';

/** Turns the crescent round, for a moon that stands left of its cloud. */
export const MIRROR = 'scale(-1 1)';

/** Dots for a round stroke, on a moon of radius 13. */
export const CRATERS = { large: 'M-5-4h0M5 4h0', small: 'M3-7h0M-4 6h0M9-2h0' };

export const BOLT = 'M-1-13h9L3-3h7L-5 16l3-13h-6z';

export const FUNNEL = 'M-17 0C-13 9-2 11-2 19c0 5-4 8-2 13 1-5 9-7 10-14C7 11 15 8 17 0z';

/** Relative data, from the middle of the star. */
export const SPARKLE = 'm0-4q.6 3.4 4 4-3.4.6-4 4-.6-3.4-4-4 3.4-.6 4-4z';

/** A line of wind that ends in a curl, upwards for a positive radius. */
export function gust(x: number, y: number, length: number, radius: number): string {
  const size = Math.abs(radius);
  return d`M${x} ${y}h${length}a${size} ${size} 0 1 ${radius > 0 ? 0 : 1} ${-size} ${-radius}`;
}

/** Up for growing, down for easing, and none for steady. */
export function trendArrow(trend: Trend | undefined): string {
  if (trend === 'growing') return 'M0 7V-7m-4 4 4-4 4 4';
  return trend === 'easing' ? 'M0-7V7m-4-4 4 4 4-4' : '';
}

/** The lengths of three bands, top down. They form a wedge that points the way of the arrow. */
export function wedge(trend: Trend | undefined): readonly number[] {
  if (trend === 'growing') return [14, 26, 38];
  return trend === 'easing' ? [38, 26, 14] : [44, 44, 44];
}

/** The sun's rays, evenly spaced from `radius` outwards. They take the given lengths in turn. */
export function rays(count: number, radius: number, ...lengths: number[]): string {
  return times(count, (index) => {
    const angle = (index * 2 * Math.PI) / count;
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const length = lengths[index % lengths.length] ?? 0;
    return `M${num(x * radius, 2)} ${num(y * radius, 2)}l${num(x * length, 2)} ${num(y * length, 2)}`;
  }).join('');
}
