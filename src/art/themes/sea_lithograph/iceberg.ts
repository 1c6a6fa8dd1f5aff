import { join, path, type Point } from '../../../core/svg.ts';
import { isDrivingSnow } from '../../press/atmosphere.ts';
import type { SceneContext } from '../../press/context.ts';
import { snowPlumes } from '../../press/figures/driven-snow.ts';
import { foam } from '../../press/foam.ts';
import { placement } from '../../press/layers.ts';
import { fillAndStroke, stroke } from '../../press/paths.ts';
import { inSeason } from '../../press/seasons.ts';

const SUMMIT: Point = [-20, -96];
const FAR_BERGS = [
  [124, 306, 0.55],
  [36, 298, 0.26],
  [-900, 304, 0.45],
] as const;
const OUTLINE = 'M-104 0l14-30 18-6 14-34 16 4 22-30 20 26 12 4 12 28 22-16 22 22 14 6L98 0z';
const SHADOW =
  'M-20-96l-6 40 14 22-6 34h44l-2-38-12-28-12-4zM46-54l-2 28L56 0h42L82-26l-14-6zM-58-70l-4 36 10 34h10l-6-40 6-26z';

/** An iceberg that stands off on open water, with its foot at `x`, `y`. */
function iceberg(scene: SceneContext, [x, y]: Point, scale: number): string {
  const { palette, defs } = scene;
  const { white, ink, ice, deep } = palette;
  const figure = (): string =>
    join(
      path('M-96 4H92M-70 10H74M-40 16h84', stroke(ice, 2)),
      path(OUTLINE, fillAndStroke(white, ink, 1.3)),
      path(SHADOW, { fill: palette.shown(ice) }),
      path(SHADOW, { fill: defs.hatch(deep, 1.4, -72) }),
      foam(scene, [-60, 1], 0.9, 0.3),
      foam(scene, [50, 1], -0.9, 0.3),
    );
  return join(
    defs.use('iceberg', figure, { transform: placement(x, y, scale) }),
    snowPlumes(scene, [
      [x + SUMMIT[0] * scale, y + SUMMIT[1] * scale],
      [x - 70 * scale, y - 30 * scale],
    ]),
  );
}

/** One is near when the wind drives snow off it. Otherwise they stand far off, in winter. */
export function icebergs(scene: SceneContext): string {
  if (isDrivingSnow(scene.subject.wind)) return iceberg(scene, [-10, 326], 0.9);
  return inSeason(scene, 'far', (seasonal) => {
    if (seasonal.season !== 'winter') return '';
    return join(FAR_BERGS.map(([x, y, scale]) => iceberg(seasonal, [x, y], scale)));
  });
}
