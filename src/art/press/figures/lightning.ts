import { mix } from '../../../core/color.ts';
import { el, group, join, type Point } from '../../../core/svg.ts';
import type { SceneContext } from '../context.ts';
import { HORIZON, placement } from '../layers.ts';
import { animate } from '../motions.ts';
import { draw, fillAndStroke, type Outline, pointsOf, polygon, shift } from '../paths.ts';
import { cloud, CLOUD_BASE, thunderclouds } from './clouds.ts';

const TRUNK = pointsOf('8,0 -7,24 4,33 -13,60 2,70 -8,92 2,99 -13,124 -6,131 -16,164');
const FORKS: readonly (readonly Point[])[] = [
  pointsOf('2,22 16,36 13,46 28,60 25,72 38,84 36,104'),
  pointsOf('-11,60 -26,70 -24,80 -38,94 -36,116'),
  pointsOf('1,96 13,110 10,119 20,138'),
];

/** A zigzag that narrows from `width` to a point. */
function channel(points: readonly Point[], width: number): Outline {
  const side = (sign: number): Point[] =>
    points.map((point, index) => {
      const half = (width / 2) * (1 - index / (points.length - 1));
      return shift(point, sign * half, -sign * half * 0.5);
    });
  return polygon(...side(1), ...side(-1).reverse());
}

/** A forked stroke that hangs from `x`, `y`, in its own glare. */
export function bolt(
  scene: SceneContext,
  [x, y]: Point,
  wide: number,
  high = Math.abs(wide),
): string {
  const { defs, palette, atmosphere } = scene;
  const { gold, paper, ink } = palette;
  // In dust, a white glare would look like a hole in the picture.
  const light = atmosphere.dust > 0.4 ? gold : mix(paper, gold, 0.3);
  const glare = defs.radialGradient([0, light, 0.5], [1, light, 0]);
  const forks = FORKS.map((fork) => channel(fork, 4));
  const figure = (): string =>
    join(
      el('ellipse', { cy: 70, rx: 64, ry: 100, fill: glare }),
      draw(forks, { fill: mix(paper, gold, 0.4) }),
      draw([channel(TRUNK, 16)], { ...fillAndStroke(gold, ink, 2), 'paint-order': 'stroke' }),
      draw([channel(TRUNK.slice(0, -2), 8)], { fill: '#fff' }),
    );
  return defs.use('bolt', figure, { transform: placement(x, y, wide, high) });
}

/** A thunderhead over the horizon, lit from within by its stroke. */
export function farThunder(scene: SceneContext, x: number): string {
  const base = HORIZON - 84;
  return join(
    animate('flash', bolt(scene, [x, base - 8], 1.3, 0.6)),
    group(thunderclouds(scene), cloud(scene, [x, base], 0.68, 0.72)),
  );
}

/** Strokes overhead, down to the water. */
export function lightning(scene: SceneContext): string {
  const strokes = scene.subject.lightning;
  const top = CLOUD_BASE - 8;
  if (strokes === 'overhead') return animate('flash', bolt(scene, [0, top], 1.5, 1.2));
  if (strokes !== 'severe') return '';
  return animate('flash', bolt(scene, [-70, top], 1.5, 1.25), bolt(scene, [84, top], -1.35, 1.1));
}
