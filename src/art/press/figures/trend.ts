import type { Trend } from '../../../conditions/traits.ts';
import { group, path } from '../../../core/svg.ts';
import type { SceneContext } from '../context.ts';
import { placement } from '../layers.ts';
import { fillAndStroke, stroke } from '../paths.ts';

/** The width of band `row` of `rows`, as a share: a wedge that points the way of the arrow. */
export function wedge(trend: Trend | undefined, row: number, rows: number): number {
  const down = row / (rows - 1);
  if (trend === 'growing') return 0.36 + 0.64 * down;
  return trend === 'easing' ? 1 - 0.64 * down : 0.9;
}

const ARROW = 'M0-50Q6-30 20-16L4-23V16l11 12v22L0 36-15 50V28l11-12v-39l-16 7Q-6-30 0-50z';
const ARROW_SHADE = 'M0-50Q6-30 20-16L4-23V16l11 12v22L0 36z';

/** A feathered arrow, as on an old chart: up for more, down for less. */
export function trendArrow(
  { subject, palette, style }: SceneContext,
  trend: Trend | undefined,
): string {
  if (!trend || trend === 'steady') return '';
  const { paper, ink, warm, gold } = palette;
  const onDark = subject.night || subject.wind?.figure === 'sandstorm';
  const [lit, shaded, rim] = onDark ? [paper, gold, ink] : [warm, ink, paper];
  const growing = trend === 'growing';
  // On the outer side it keeps clear of the lighthouse or ship, however narrow the plate.
  const transform = placement(-128 * style.inward, growing ? 170 : 200, 1.25, growing ? 1 : -1);
  return group(
    { transform },
    path(ARROW, stroke(rim, 6)),
    path(ARROW, fillAndStroke(lit, ink, 1.5)),
    path(ARROW_SHADE, { fill: shaded }),
    path('M-14 35 0 22l14 13m-28 7L0 29l14 13', stroke(rim, 1.2)),
  );
}
