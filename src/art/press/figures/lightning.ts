import { mix } from '../../../core/color.ts';
import { el, group, join, type Point } from '../../../core/svg.ts';
import type { SceneContext } from '../context.ts';
import { HORIZON, place, placement } from '../layers.ts';
import { animate } from '../motions.ts';
import { draw, fillAndStroke, type Outline, pointsOf, polygon, shift } from '../paths.ts';
import { cloud, CLOUD_BASE, nearClouds } from './clouds.ts';

const TRUNK = pointsOf('8,0 -8,26 6,34 -14,62 4,70 -6,92 3,98 -14,124 -6,130 -16,162');
const FORKS: readonly (readonly Point[])[] = [
  pointsOf('4,34 22,50 18,58 34,74 30,84 40,108'),
  pointsOf('-12,60 -30,74 -26,82 -44,98 -42,116'),
  pointsOf('2,96 14,112 11,119 20,138'),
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

function glare({ palette, defs }: SceneContext, down: number, radius: number): string {
  const fill = defs.radialGradient([0, palette.paper, 0.6], [1, palette.paper, 0]);
  return el('circle', { cy: down, r: radius, fill });
}

/** A forked stroke that hangs from `x`, `y`, in its own glare. */
export function bolt(
  scene: SceneContext,
  [x, y]: Point,
  wide: number,
  high = Math.abs(wide),
): string {
  const { gold, paper, ink } = scene.palette;
  const figure = (): string =>
    join(
      glare(scene, 64, 120),
      draw(
        FORKS.map((fork) => channel(fork, 5)),
        fillAndStroke(mix(gold, paper, 0.6), gold, 0.6),
      ),
      draw([channel(TRUNK, 27)], {
        ...fillAndStroke(gold, ink, 3),
        'paint-order': 'stroke',
      }),
      draw([channel(TRUNK.slice(0, -2), 11)], { fill: paper }),
    );
  return scene.defs.use('bolt', figure, { transform: placement(x, y, wide, high) });
}

/** From far off a stroke shows no forks. */
export function farBolt(scene: SceneContext, [x, y]: Point): string {
  const zigzag: Point[] = pointsOf('6,0 -8,26 8,32 -8,56 3,60 -8,84');
  const { gold, ink } = scene.palette;
  return place(
    x,
    y,
    1,
    glare(scene, 40, 70),
    draw([channel(zigzag, 18)], fillAndStroke(gold, ink, 1.3)),
  );
}

/** A small thunderhead over the horizon, with its stroke. */
export function farThunder(scene: SceneContext, x: number): string {
  const base = HORIZON - 60;
  return join(
    animate('flash', farBolt(scene, [x, base - 8])),
    group(nearClouds(scene, 0.8), cloud(scene, [x, base], 0.52, 0.55)),
  );
}

/** Strokes overhead. They stand aside when things fall, so that the marks can be counted. */
export function lightning(scene: SceneContext): string {
  const { subject, style } = scene;
  const top = CLOUD_BASE - 12;
  if (subject.lightning === 'severe') {
    return animate(
      'flash',
      bolt(scene, [-140, top], 1.4, 1.3),
      bolt(scene, [148, top], -1.25, 1.15),
    );
  }
  if (subject.lightning !== 'overhead') return '';
  return animate(
    'flash',
    bolt(scene, [subject.precipitation ? -104 * style.inward : 0, top], 1.55, 1.3),
  );
}
