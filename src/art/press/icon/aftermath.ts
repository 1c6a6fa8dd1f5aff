import type { Aftermath } from '../../../conditions/traits.ts';
import { join } from '../../../core/svg.ts';
import { isLiquid } from '../atmosphere.ts';
import { inTurn } from '../marks.ts';
import { animate } from '../motions.ts';
import {
  at,
  bar,
  bolt,
  cloud,
  fogOf,
  glaze,
  hourglass,
  type IconContext,
  markAt,
  solid,
  sunOrMoon,
  waterOf,
} from './parts.ts';

function rainbow(icon: IconContext): string {
  const { warm, gold } = icon.pigments;
  const bands = [warm, gold, waterOf(icon)].map((color, index) => {
    const [outer, inner] = [28 - index * 6, 22 - index * 6];
    const band = `M${32 - outer} 31a1 1 0 0 1 ${outer * 2} 0h-6a1 1 0 0 0 ${-inner * 2} 0z`;
    return solid(icon, band, color, 1);
  });
  return join(bands);
}

/** A rainbow after showers of rain, the sun or moon behind other showers, or a plain cloud. */
function sky(icon: IconContext, { forms, showers, thunder, freezing }: Aftermath): string {
  if (showers && forms.every(isLiquid)) return rainbow(icon);
  if (showers) return sunOrMoon(icon, [18, 15], 0.46) + cloud(icon, 'heap', [41, 31], 0.7, 0.5);
  if (thunder) return cloud(icon, 'heap', [40, 29], 0.74, 0.8);
  const darkness = forms.includes('drizzle') ? 0 : 0.4;
  return join(
    cloud(icon, 'bank', [39, 26], 0.76, darkness),
    freezing && glaze(icon, 27, 59, 26, 9),
  );
}

/** An hourglass, beside the weather that has ended. */
export function passed(icon: IconContext, aftermath: Aftermath): string {
  const { style } = icon;
  if (aftermath.fog) {
    const bars = [style.level(40, 58, 39), style.level(34, 58, 48), style.level(30, 58, 57)];
    return join(sunOrMoon(icon, [42, 18], 0.54), bar(bars, fogOf(icon)), hourglass(icon, [13, 45]));
  }
  const marks = inTurn(aftermath.forms, 2).map((form, index) =>
    markAt(icon, form, [35 + index * 19, 46 + index * 4], 0.42),
  );
  return join(
    aftermath.thunder && bolt(icon, [43, 28], 1.05),
    sky(icon, aftermath),
    animate('icon-bob', marks),
    at([13, 48], 0.84, hourglass(icon, [0, 0])),
  );
}
