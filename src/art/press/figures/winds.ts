import { mix } from '../../../core/color.ts';
import { join } from '../../../core/svg.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT } from '../layers.ts';
import { animate } from '../motions.ts';
import { pointsOf } from '../paths.ts';
import { CLOUD_BASE } from './clouds.ts';
import { drivenSnow } from './driven-snow.ts';
import { grains, murk, plume, stream } from './gusts.ts';
import { sandWall } from './sand.ts';
import { type AirLayers, CLEAR_AIR } from './veils.ts';
import { vortex } from './vortices.ts';

const SAND_PLUMES = pointsOf('-220,404 -90,350 -30,420');

export function wind(scene: SceneContext): AirLayers {
  const { subject, palette } = scene;
  const blowing = subject.wind;
  if (!blowing) return CLEAR_AIR;
  const { sand, white, ink, warm } = palette;
  const grit = subject.night ? sand : mix(mix(sand, warm, 0.5), ink, 0.15);
  const paleSand = mix(sand, white, 0.35);

  switch (blowing.figure) {
    case 'raised-sand':
      return {
        behind: murk(scene, sand, 210, 0.6),
        before: join(
          stream(scene, grit, [270, 340]),
          grains(scene, grit, 250, 2.4),
          animate(
            'gust',
            SAND_PLUMES.map((foot) => plume(scene, paleSand, foot, 1.2)),
          ),
        ),
      };
    case 'whirl':
      return {
        behind: '',
        before: vortex(scene, {
          foot: [60 * scene.style.inward, 416],
          height: 236,
          flare: 44,
          body: paleSand,
          lines: mix(warm, ink, 0.55),
          spray: sand,
          open: true,
        }),
      };
    case 'sandstorm': {
      if (blowing.distant) return { behind: sandWall(scene, blowing), before: '' };
      const heavy = blowing.intensity === 'heavy';
      return {
        behind: sandWall(scene, blowing),
        before: join(
          murk(scene, sand, 240, heavy ? 0.45 : 0.3),
          stream(scene, paleSand, heavy ? [220, 290, 370] : [290, 360]),
          grains(scene, grit, heavy ? -HEIGHT : 170, 2.4),
        ),
      };
    }
    case 'squall':
      return { behind: '', before: stream(scene, white, [200, 250, 300, 370]) };
    case 'funnel':
      return {
        behind: vortex(scene, {
          foot: [0, 340],
          height: 340 - CLOUD_BASE + 2,
          flare: 74,
          body: palette.cloud,
          lines: ink,
          spray: white,
        }),
        before: '',
      };
    case 'drifting-snow':
    case 'blowing-snow':
      return drivenSnow(scene, blowing);
  }
}
