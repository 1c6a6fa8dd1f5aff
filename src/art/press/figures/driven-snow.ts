import type { Wind } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { join, path } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { MARK_COUNT } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT, HORIZON, placement, strip } from '../layers.ts';
import { animate } from '../motions.ts';
import { draw, pointsOf, stroke, swell } from '../paths.ts';
import { markAt } from './cartouche.ts';
import { gusts, stream } from './gusts.ts';
import type { AirLayers } from './veils.ts';

/** Between and beyond the gusts, from the height of the first. */
const FLAKE_PLACES = pointsOf('-100,-30 104,-34 -24,-30 -118,38 142,14');

/** Drifts right across the foreground, each with a shaded lee. */
function snowdrifts({ palette, defs }: SceneContext, high: number): string {
  const width = 330;
  const drift = (): string =>
    join(
      path('M-200 70V12Q-120 10-50-14T70-18Q120 10 200 12v58z', {
        fill: palette.white,
      }),
      path('M-200 12Q-120 10-50-14T70-18Q110 4 160 10', stroke(palette.ink, 1.2)),
      draw(
        times(6, (row) =>
          swell(
            [34 - row * 9, row * 5 - 22],
            [72 - row * 8, row * 5 - 9],
            [130 - row * 12, 8 + row * 3],
            1.4,
          ),
        ),
        { fill: palette.deep },
      ),
    );
  const row = (y: number, stagger: number): string[] =>
    times(11, (index) =>
      defs.use('drift', drift, { transform: placement((5 - index) * width + stagger, y, 1, high) }),
    );
  return join(row(408, 0), row(436, width / 2));
}

/** Snow that the wind drives low over the drifts, or high enough to fill the sky. */
export function drivenSnow(scene: SceneContext, { figure, intensity }: Wind): AirLayers {
  const { white, deep, ink } = scene.palette;
  const heavy = intensity === 'heavy';
  const low = figure === 'drifting-snow';
  const count = heavy ? MARK_COUNT.moderate : MARK_COUNT.light;
  const top = low ? 356 - count * 22 : 226;
  const flakes = FLAKE_PLACES.slice(0, MARK_COUNT[intensity]).map(([x, y]) =>
    markAt(scene, 'snow', [x, top + y], 1.1),
  );
  const heights = low ? [396, 350] : [330, 190, 400, 260, 110, 40];
  // White on foam would be lost, so the sky and the water behind it are darkened.
  const dark = mix(deep, ink, 0.55);
  const shade = scene.defs.linearGradient(
    [0, dark, 0],
    [low ? 0.45 : 0.5, dark, heavy ? 0.72 : 0.6],
  );
  return {
    behind: strip(low ? HORIZON - 110 : 60, HEIGHT, { fill: shade }),
    before: join(
      snowdrifts(scene, heavy ? 1.15 : 0.7),
      stream(scene, white, heights.slice(0, heavy ? undefined : heights.length / 2)),
      gusts(scene, white, count, top, low ? 40 : 48),
      animate('bob', flakes),
    ),
  };
}
