import type { Trend } from '../../../conditions/traits.ts';
import { group, path } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { outlined } from '../pen.ts';
import { placing } from '../plate.ts';

/** The width of band `row` of `rows`, as a share: a wedge that points the way of the arrow. */
export function wedge(trend: Trend | undefined, row: number, rows: number): number {
  const down = row / (rows - 1);
  if (trend === 'growing') return 0.36 + 0.64 * down;
  return trend === 'easing' ? 1 - 0.64 * down : 0.9;
}

/** A feathered arrow: up for more, down for less. */
export function trendArrow({ palette, hand }: Print, trend: Trend | undefined): string {
  if (!trend || trend === 'steady') return '';
  const way = trend === 'growing' ? 1 : -1;
  return group(
    {
      transform: placing(158 * hand.inward, 196, 1, way),
      ...outlined(palette.paper, palette.ink, 1.5),
    },
    path('M0-44 17-12 4-18v34l9 10v18L0 32l-13 12V26l9-10v-34l-13 6z'),
    path('M0-44 17-12 4-18v34l9 10v18L0 32z', { fill: palette.warm }),
  );
}
