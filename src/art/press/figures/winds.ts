import { mix } from '../../../core/color.ts';
import { join } from '../../../core/svg.ts';
import type { Print } from '../hand.ts';
import { CLOUD_BASE } from './clouds.ts';
import { drivenSnow } from './driven-snow.ts';
import { gusts, murk, stream } from './gusts.ts';
import { sandWall } from './sand.ts';
import { trendArrow } from './trend.ts';
import { type Air, CLEAR_AIR } from './veils.ts';
import { vortex } from './vortices.ts';

export function wind(print: Print): Air {
  const { subject, palette } = print;
  const blowing = subject.wind;
  if (!blowing) return CLEAR_AIR;
  const { sand, white, ink, warm, gold } = palette;
  const grit = subject.night ? sand : mix(mix(sand, warm, 0.5), ink, 0.15);
  const ochre = mix(gold, warm, subject.night ? 0.2 : 0.55);
  const paleSand = mix(sand, white, 0.35);

  switch (blowing.figure) {
    case 'raised-sand':
      return {
        behind: murk(print, sand, 210, 0.6),
        before: stream(print, grit, [280, 350]) + gusts(print, ochre, 3, 218, 46),
      };
    case 'whirl':
      return {
        behind: '',
        before: vortex(print, {
          foot: [60 * print.hand.inward, 416],
          height: 236,
          flare: 44,
          body: paleSand,
          lines: mix(warm, ink, 0.55),
          spray: sand,
          open: true,
        }),
      };
    case 'sandstorm': {
      if (blowing.distant) return { behind: sandWall(print, blowing), before: '' };
      const heavy = blowing.intensity === 'heavy';
      return {
        behind: sandWall(print, blowing) + murk(print, sand, 270, heavy ? 0.55 : 0.4),
        before: join(
          murk(print, sand, 300, 0.3),
          stream(print, grit, heavy ? [120, 220, 310, 390] : [250, 340]),
          !subject.lightning && gusts(print, mix(sand, white, 0.7), heavy ? 2 : 1, 330, 44),
          trendArrow(print, blowing.trend),
        ),
      };
    }
    case 'squall':
      return {
        behind: '',
        before: stream(print, white, [210, 310]) + gusts(print, white, 3, 218, 44),
      };
    case 'funnel':
      return {
        behind: vortex(print, {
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
      return drivenSnow(print, blowing);
  }
}
