import { join, type Point } from '../../core/svg.ts';
import { seeded, times } from '../kit/random.ts';
import type { SceneContext } from './context.ts';
import { placement } from './layers.ts';
import { dot, draw, lerp, ROUND, scallops, shift, sliver, stroke, swell } from './paths.ts';

/** The height of a burst of foam along its length, as a share of its greatest. */
const PROFILE = [0, 0.12, 0.2, 0.42, 0.5, 0.85, 1, 0.8, 0.86, 0.5, 0.42, 0.2, 0.24, 0.1, 0];
const HALF_WIDTH = 56;
const TALLEST = 24;

function burst({ palette }: SceneContext): string {
  const random = seeded(67);
  const along = (share: number): number => lerp(-HALF_WIDTH, HALF_WIDTH, share);
  const crest = PROFILE.map((height, index): Point => [
    along(index / (PROFILE.length - 1)) + random(-2, 2),
    -height * TALLEST,
  ]);
  const hem = times(8, (index): Point => [along(0.95 - index / 8), index % 2 ? 0 : random(3, 6)]);
  const lace = times(6, (row) => {
    const x = random(-76, 10);
    return sliver([x, 6 + row * 2.4], [x + random(36, 70), 7 + row * 2.4], 2.2 - row * 0.2);
  });
  const curls = crest.slice(2, -2).map(([x, y], index) => {
    const top: Point = [x + 2, y * (index % 2 ? 0.7 : 0.4)];
    return swell(top, shift(top, -3, -top[1] * 0.6), [x - 12, 2], 1.2);
  });
  const spray = crest.flatMap((point) =>
    times(2, () => dot(shift(point, random(-6, 6), point[1] * random(0.1, 0.7) - 4))),
  );
  return join(
    draw([scallops([...crest, ...hem], 0.3), ...lace], { fill: palette.white }),
    draw(curls, { fill: palette.deep }),
    draw(spray, { ...stroke(palette.white, 1.9), ...ROUND }),
  );
}

/** A burst of foam some 110 wide and 24 high, with spray above it and lace below. */
export function foam(scene: SceneContext, [x, y]: Point, wide: number, high: number): string {
  return scene.defs.use('foam', () => burst(scene), { transform: placement(x, y, wide, high) });
}
