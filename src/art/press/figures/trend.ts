import type { Trend } from '../../../conditions/traits.ts';
import { el, group, path } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { outlined } from '../pen.ts';
import { placing } from '../plate.ts';

/** The width of band `row` of `rows`, as a share: a wedge that points the way of the arrow. */
export function wedge(trend: Trend | undefined, row: number, rows: number): number {
  const down = row / (rows - 1);
  if (trend === 'growing') return 0.36 + 0.64 * down;
  return trend === 'easing' ? 1 - 0.64 * down : 0.9;
}

/** An arrow cut like a compass needle, on a roundel: up for more, down for less. */
export function trendArrow({ palette, hand }: Print, trend: Trend | undefined): string {
  if (!trend || trend === 'steady') return '';
  const { paper, ink, warm } = palette;
  const growing = trend === 'growing';
  // On the outer side it keeps clear of the lighthouse or ship, however narrow the plate.
  const transform = placing(-122 * hand.inward, growing ? 156 : 246, 0.9, growing ? 0.9 : -0.9);
  return group(
    { transform, ...outlined(paper, ink, 1.3) },
    el('circle', { r: 33 }),
    el('circle', { r: 29, 'stroke-width': 0.7 }),
    path('M0-25 17 1 5-3 7 22H-7l2-25-12 4z', { fill: warm }),
    path('M0-25 17 1 5-3 7 22H0z', { fill: ink }),
  );
}
