import { mix } from '../../../core/color.ts';
import { join, path, type Point } from '../../../core/svg.ts';
import type { SceneContext } from '../../press/context.ts';
import { placement } from '../../press/layers.ts';
import { fillAndStroke, stroke } from '../../press/paths.ts';
import { inSeason } from '../../press/seasons.ts';

function cap({ palette, atmosphere }: SceneContext): string {
  if (!atmosphere.snow && !atmosphere.ice) return '';
  return path(
    'M-23-24l2-6 23-10 19 10 2 8q-10-8-18-3-14-6-28 1',
    fillAndStroke(atmosphere.snow ? palette.white : palette.ice, palette.ink, 0.8),
  );
}

/** A boulder some 70 wide, standing on the origin. */
export function rock(scene: SceneContext, [x, y]: Point, wide: number, high = wide): string {
  const { palette, defs } = scene;
  const { ink } = palette;
  const shadow = 'M2-38-2-25l6 7-5 18h39l-5-12-9-4-4-13-9-3z';
  const figure = (): string =>
    join(
      path(
        'M-38 0l4-12 10-5 3-12 11-4 12-5 9 6 9 3 4 13 9 4L38 0z',
        fillAndStroke(palette.sand, ink, 1.2),
      ),
      path(shadow, { fill: mix(palette.sand, palette.deep, 0.6) }),
      path(shadow, fillAndStroke(defs.hatch(ink, 2.6, -70), ink, 1)),
      path(
        'M-24-17l9 4-3 12m-1-27 17 1m-1 5-9 1m13 4-19 3m17 2-13 2m12 3-16 2m15 2-24 2m-10-7 11-1M4-18l20 2',
        stroke(ink, 1),
      ),
      inSeason(scene, 'cap', cap),
    );
  return defs.use('rock', figure, { transform: placement(x, y, wide, high) });
}
