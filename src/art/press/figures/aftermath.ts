import type { Aftermath } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { group, join, path, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import { isLiquid } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { HORIZON, placement } from '../layers.ts';
import { animate } from '../motions.ts';
import { draw, line, ROUND, shift, stroke } from '../paths.ts';
import { bank } from './banks.ts';
import { cloud, nearClouds, thunderclouds } from './clouds.ts';
import { bolt } from './lightning.ts';

/** The base of the cloud that is going off, and how far it has gone. */
const BASE = 150;
const GONE = 110;

function endedWet(aftermath: Aftermath): boolean {
  return aftermath.forms.length > 0 && aftermath.forms.every(isLiquid) && !aftermath.freezing;
}

/** A whole bow after showers, which the moon makes pale; after steady rain by day, its foot. */
export function rainbow({ subject, palette, style }: SceneContext): string {
  const { aftermath } = subject;
  if (!aftermath || !endedWet(aftermath) || (subject.night && !aftermath.showers)) return '';
  const colors = [palette.warm, palette.gold, mix(palette.gold, palette.deep, 0.5), palette.deep];
  const width = aftermath.forms.includes('drizzle') ? 4 : 9;
  const bands = colors.map((color, index) => {
    const radius = 200 - index * width;
    const end = aftermath.showers ? `${radius * 2} 0` : `${radius} ${-radius}`;
    return path(`M${-radius} 0a${radius} ${radius} 0 0 1 ${end}`, {
      stroke: subject.night ? mix(color, palette.paper, 0.6) : color,
    });
  });
  return group(
    {
      ...stroke(palette.warm, width),
      'stroke-opacity': 0.62,
      transform: placement(100 * style.inward, HORIZON + 40, style.inward, 1),
    },
    bands,
  );
}

/** A lone heap after showers or thunder; after steady weather, the last of a whole sheet. */
function leavingCloud(scene: SceneContext, { forms, showers, thunder }: Aftermath): string {
  const { inward } = scene.style;
  const last: Point = [GONE * inward, BASE];
  if (thunder) return group(thunderclouds(scene), cloud(scene, last, 0.8, 0.95));
  const colors = nearClouds(scene, forms.includes('drizzle') ? 0 : 0.4);
  if (showers) return group(colors, cloud(scene, last, 0.8, 0.95));
  const sheet = [4, 3, 2, 1].map((step) => {
    const position: Point = [(GONE + step * 250) * inward, step % 2 ? 70 : 84];
    return cloud(scene, position, 1.2, 1);
  });
  return group(colors, sheet, cloud(scene, last, 0.75));
}

function liftingFog(scene: SceneContext): string[] {
  return times(4, (row) => {
    const position: Point = [(GONE + row * 30) * scene.style.inward, BASE + 54 - row * 44];
    return bank(scene, 'fog', position, 0.5 + row * 0.12);
  });
}

/** The last of the fall, which trails behind its cloud and ends in the air. */
function trail({ subject, palette, style }: SceneContext, { forms }: Aftermath): string {
  const random = seeded(89);
  const strings = forms.map((form, index) => {
    const lines = times(Math.round(24 / forms.length), (step) => {
      const top: Point = [
        GONE * style.inward - 84 + (step * forms.length + index) * 7,
        BASE - random(0, 16),
      ];
      const length = random(60, 110);
      return line(top, shift(top, -length * 0.4 * style.inward, length));
    });
    const wet = subject.night ? palette.white : palette.deep;
    if (form === 'rain') return draw(lines, stroke(wet, 1.3));
    const dotted = { ...ROUND, 'stroke-dasharray': form === 'drizzle' ? '0 7' : '0 15 0 21' };
    if (form === 'drizzle') return draw(lines, { ...stroke(wet, 2.2), ...dotted });
    return group(
      dotted,
      draw(lines, stroke(palette.deep, 5.6)),
      draw(lines, stroke(palette.white, 4)),
    );
  });
  return join(strings);
}

/** The weather of the past hour going off, with the last of what it dropped. */
export function departure(scene: SceneContext, aftermath: Aftermath): string {
  if (aftermath.fog) return animate('drift', liftingFog(scene));
  return animate(
    'drift',
    trail(scene, aftermath),
    aftermath.thunder && bolt(scene, [GONE * scene.style.inward, BASE - 6], 1.2, 0.55),
    leavingCloud(scene, aftermath),
  );
}
