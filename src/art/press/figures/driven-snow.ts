import type { Wind } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { join, type Point } from '../../../core/svg.ts';
import { isDrivingSnow } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT, HORIZON, strip } from '../layers.ts';
import { grains, murk, plume, stream } from './gusts.ts';
import type { AirLayers } from './veils.ts';

/** The heights of the streams of snow. Light weather has the first half of them. */
const LOW_STREAMS = [400, 352];
const HIGH_STREAMS = [310, 170, 410, 50];

/** Snow that the wind drives low over the ground, or high enough to fill the sky. */
export function drivenSnow(scene: SceneContext, { figure, intensity }: Wind): AirLayers {
  const { white, deep, ink } = scene.palette;
  const heavy = intensity === 'heavy';
  const low = figure === 'drifting-snow';
  const heights = low ? LOW_STREAMS : HIGH_STREAMS;
  // White on foam would be lost, so the water behind it is darkened.
  const dark = mix(deep, ink, 0.55);
  const shade = scene.defs.linearGradient([0, dark, 0], [0.5, dark, low ? 0.4 : 0.55]);
  return {
    behind: strip(low ? HORIZON - 30 : 60, HEIGHT, { fill: shade }),
    before: join(
      !low && murk(scene, white, 60, heavy ? 0.26 : 0.1),
      stream(scene, white, heights.slice(0, heavy ? undefined : heights.length / 2)),
      grains(scene, white, low ? HORIZON + (heavy ? 10 : 60) : -HEIGHT, heavy ? 3.2 : 2.4),
    ),
  };
}

/** The snow that smokes off the crests at `positions`, when the wind is driving it. */
export function snowPlumes(scene: SceneContext, positions: readonly Point[]): string {
  const { wind } = scene.subject;
  if (!isDrivingSnow(wind)) return '';
  const scale = wind?.intensity === 'heavy' ? 1.1 : 0.7;
  return join(positions.map((position) => plume(scene, scene.palette.white, position, scale)));
}
