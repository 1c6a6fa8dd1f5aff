import type { Trend } from '../../../conditions/traits.ts';
import { seeded, times } from '../../kit/random.ts';
import type { Billow, CloudForm } from '../billows.ts';
import type { Hand } from '../hand.ts';

/** How high the wall stands from its left end to its right, as shares of its full height. */
const SKYLINES: Record<Trend, readonly number[]> = {
  easing: [0.9, 1, 0.72, 0.5, 0.3, 0.16],
  steady: [0.5, 0.74, 0.66, 0.76, 0.68, 0.48],
  growing: [0.16, 0.3, 0.5, 0.72, 1, 0.9],
};
const WALL_HEIGHT = 170;
const COLUMN_SPACING = 64;

/** Columns of rolling billows, the high ones behind. */
export function sandForm(hand: Hand, trend: Trend): CloudForm {
  const random = seeded(79);
  const billows = SKYLINES[trend].flatMap((share, column) => {
    const height = share * WALL_HEIGHT;
    const count = Math.ceil(height / 70);
    return times(count, (level): Billow => {
      const radius = Math.min(height, random(34, 48));
      const x = (column - 2.5) * COLUMN_SPACING + random(-12, 12);
      return [x, Math.min(0, -(height - radius) * (1 - level / Math.max(1, count - 0.8))), radius];
    });
  });
  return {
    ...hand.clouds.heap.form,
    stretch: 1.25,
    lean: 0.35,
    billows: billows.sort(([, above], [, below]) => above - below),
    streamers: [[[-300, 0], [300, 0], 22]],
  };
}
