import { join, path, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT, placement, strip } from '../layers.ts';
import { animate } from '../motions.ts';
import { dot, draw, fillAndStroke, ROUND, stroke, swell } from '../paths.ts';

/** A line of wind that ends in a scroll, some 260 long. */
const SCROLL =
  'M-140 4C-70-14-10 14 70 6c50-5 58-50 26-54-22-2-28 26-8 29-12-7-5-24 8-22 22 4 12 36-27 39C-10 4-70-20-140 4z';

function gust(
  { palette, defs }: SceneContext,
  color: string,
  [x, y]: Point,
  scale: number,
): string {
  const figure = (): string =>
    join(
      path(SCROLL, fillAndStroke(undefined, palette.ink, 4)),
      path(SCROLL, { stroke: color, 'stroke-width': 2 }),
      draw([
        swell([-110, 12], [-20, 13], [70, 15], 3),
        swell([-150, -10], [-70, -17], [20, -8], 2.5),
      ]),
    );
  return defs.use('gust', figure, { fill: color, transform: placement(x, y, scale) });
}

/** Gusts in a stagger from `top` down, `step` apart. */
export function gusts(
  scene: SceneContext,
  color: string,
  count: number,
  top: number,
  step: number,
): string {
  const figures = times(count, (index) =>
    gust(scene, color, [index % 2 ? 44 : -36, top + index * step], index % 2 ? 0.8 : 0.95),
  );
  return animate('gust', figures);
}

/** Grains and streaks driven across the whole plate, at each of the heights. */
export function stream({ defs, style }: SceneContext, color: string, heights: number[]): string {
  const width = 470;
  const length = (): string => {
    const random = seeded(47);
    const streaks = times(9, (index) => {
      const [x, y] = [index * 50, random(-34, 34)];
      return swell([x, y + 4], [x + 60, y + 3], [x + random(110, 170), y - 8], random(1.5, 3.4));
    });
    const grains = times(50, (index) => dot([index * 9.4, random(-40, 40)]));
    return draw(streaks, { fill: color }) + draw(grains, { ...stroke(color, 3), ...ROUND });
  };
  const row = (): string =>
    join(
      times(7, (index) => defs.use('stream', length, { x: (index - 3.5 + style.inward) * width })),
    );
  return animate(
    'gust',
    heights.map((y, index) => defs.use('stream-row', row, { x: ((index * 170) % width) - 200, y })),
  );
}

/** What the wind has lifted, as a tint that deepens from `top` down. */
export function murk({ defs }: SceneContext, color: string, top: number, density: number): string {
  return strip(top, HEIGHT, {
    fill: defs.linearGradient([0, color, 0], [0.55, color, density], [1, color, density / 3]),
  });
}
