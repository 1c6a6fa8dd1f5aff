import { mix } from '../../../core/color.ts';
import { join } from '../../../core/svg.ts';
import type { SceneContext } from '../context.ts';
import { CLOUD_BASE } from './clouds.ts';
import { drivenSnow } from './driven-snow.ts';
import { gusts, murk, stream } from './gusts.ts';
import { sandWall } from './sand.ts';
import { trendArrow } from './trend.ts';
import { type AirLayers, CLEAR_AIR } from './veils.ts';
import { vortex } from './vortices.ts';

export function wind(scene: SceneContext): AirLayers {
  const { subject, palette } = scene;
  const blowing = subject.wind;
  if (!blowing) return CLEAR_AIR;
  const { sand, white, ink, warm, gold } = palette;
  const grit = subject.night ? sand : mix(mix(sand, warm, 0.5), ink, 0.15);
  const ochre = mix(gold, warm, subject.night ? 0.2 : 0.55);
  const paleSand = mix(sand, white, 0.35);

  switch (blowing.figure) {
    case 'raised-sand':
      return {
        behind: murk(scene, sand, 210, 0.6),
        before: stream(scene, grit, [280, 350]) + gusts(scene, ochre, 3, 218, 46),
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
        behind: sandWall(scene, blowing) + murk(scene, sand, 270, heavy ? 0.55 : 0.4),
        before: join(
          murk(scene, sand, 300, 0.3),
          stream(scene, grit, heavy ? [120, 220, 310, 390] : [250, 340]),
          !subject.lightning && gusts(scene, mix(sand, white, 0.7), heavy ? 2 : 1, 330, 44),
          trendArrow(scene, blowing.trend),
        ),
      };
    }
    case 'squall':
      return {
        behind: '',
        before: stream(scene, white, [210, 310]) + gusts(scene, white, 3, 218, 44),
      };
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
