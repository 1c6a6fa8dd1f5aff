import type { Aftermath } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { el, group, join, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import { isLiquid } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { placement } from '../layers.ts';
import { dot, draw, fillAndStroke, ROUND, stroke } from '../paths.ts';

function hailstones({ palette, defs }: SceneContext, positions: readonly Point[]): string {
  const scatter = (): string => {
    const random = seeded(53);
    const stones = times(9, (index) => dot([index * 10 - 40, random(-9, 9)]));
    return group(
      ROUND,
      draw(stones, stroke(palette.ink, 10)),
      draw(stones, stroke(palette.white, 7.5)),
    );
  };
  return join(positions.map(([x, y]) => defs.use('hailstones', scatter, { x, y })));
}

function pools(
  { palette, defs }: SceneContext,
  { forms, freezing }: Aftermath,
  positions: readonly Point[],
): string {
  const { ink, white, tint, deep, ice } = palette;
  const pool = (): string =>
    group(
      fillAndStroke('none', ink, 1.1),
      el('ellipse', { rx: 46, ry: 9, fill: freezing ? ice : mix(tint, white, 0.45) }),
      el('ellipse', { rx: 29, ry: 5, ...stroke(deep, 1.6) }),
      el('ellipse', { rx: 12, ry: 2 }),
    );
  const size = forms.includes('drizzle') ? 0.65 : 1.15;
  return join(
    positions.map(([x, y]) => defs.use('pool', pool, { transform: placement(x, y, size) })),
  );
}

/** What has fallen and lies at each place: hailstones, or the ringed pools of the past hour. */
export function traces(scene: SceneContext, positions: readonly Point[]): string {
  const { aftermath, precipitation } = scene.subject;
  if ((precipitation ?? aftermath)?.forms.includes('hail')) return hailstones(scene, positions);
  return aftermath?.forms.some(isLiquid) ? pools(scene, aftermath, positions) : '';
}
