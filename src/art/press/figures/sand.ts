import type { Wind } from '../../../conditions/traits.ts';
import { mix } from '../../kit/color.ts';
import { group } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { HORIZON } from '../plate.ts';
import { cloud, cloudColors } from './clouds.ts';

/** A rolling wall of sand on the horizon, cut to a wedge if it is easing or growing. */
export function sandWall(print: Print, { intensity, distant }: Wind): string {
  const { sand, warm, ink, gold } = print.palette;
  const heavy = intensity === 'heavy';
  const shade = mix(mix(sand, warm, 0.6), ink, heavy ? 0.55 : 0.32);
  const colors = cloudColors(
    print,
    mix(sand, print.palette.shown(gold), 0.5),
    shade,
    mix(warm, ink, 0.85),
  );
  const wall = (x: number, wide: number, high: number): string =>
    cloud(print, [x * print.hand.inward, HORIZON + 2], wide, high);
  if (distant) return group(colors, wall(20, 0.55, 0.6));
  const high = heavy && !print.subject.lightning ? 1.15 : 0.9;
  return group(
    colors,
    [-560, 520, 1060].map((x) => wall(x, 1.1, high * 0.55)),
    wall(0, 1, high),
  );
}
