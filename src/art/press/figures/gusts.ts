import { join, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT, placement, strip } from '../layers.ts';
import { animate } from '../motions.ts';
import { draw, fillAndStroke, swell } from '../paths.ts';

/** Streaks driven across the whole plate, at each of the heights. */
export function stream({ defs, style }: SceneContext, color: string, heights: number[]): string {
  const width = 470;
  const length = (): string => {
    const random = seeded(47);
    const streaks = times(12, (index) => {
      const [x, y] = [index * 39, random(-34, 34)];
      return swell([x, y + 4], [x + 70, y + 2], [x + random(130, 200), y - 12], random(1.5, 3.2));
    });
    return draw(streaks, { fill: color });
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

/** Grains in the wind, from `top` to the foot of the plate. */
export function grains({ defs }: SceneContext, color: string, top: number, size: number): string {
  return animate('gust', strip(top, HEIGHT + 9, { fill: defs.stipple(color, size) }));
}

/** What the wind strips from an edge: lines that rise from one point and fan out downwind. */
export function plume(
  { defs, palette }: SceneContext,
  color: string,
  [x, y]: Point,
  scale: number,
): string {
  const figure = (): string => {
    const random = seeded(97);
    const wisps = times(9, (index) => {
      const reach = random(130, 240);
      const rise = index * 6 + 4;
      return swell(
        [random(-16, 24), 0],
        [reach * 0.5, -rise * 0.75],
        [reach, -rise],
        random(2, 4.4),
      );
    });
    return draw(wisps, {
      ...fillAndStroke(color, palette.ink, 0.9),
      'paint-order': 'stroke',
      'stroke-opacity': 0.5,
    });
  };
  return defs.use('plume', figure, { transform: placement(x, y, scale) });
}
