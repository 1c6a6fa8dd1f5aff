import type { Aftermath } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { group, path, type Point } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { isLiquid } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { icicles, type Ledge } from '../frost.ts';
import { HORIZON, placement } from '../layers.ts';
import { inTurn } from '../marks.ts';
import { animate } from '../motions.ts';
import { draw, stroke, taper } from '../paths.ts';
import { bank } from './banks.ts';
import { markAt } from './cartouche.ts';
import { cloud, nearClouds } from './clouds.ts';
import { farBolt } from './lightning.ts';

/** The base of the cloud that is going off, and how far it has gone. */
const BASE = 150;
const GONE = 130;

function endedWet(aftermath: Aftermath): boolean {
  return aftermath.forms.length > 0 && aftermath.forms.every(isLiquid) && !aftermath.freezing;
}

/** A whole bow after showers; after steady rain, only its foot. */
export function rainbow({ subject, palette, style }: SceneContext): string {
  const { aftermath } = subject;
  if (subject.night || !aftermath || !endedWet(aftermath)) return '';
  const colors = [palette.warm, palette.gold, mix(palette.gold, palette.deep, 0.5), palette.deep];
  const width = aftermath.forms.includes('drizzle') ? 4 : 9;
  const bands = colors.map((color, index) => {
    const radius = 200 - index * width;
    const end = aftermath.showers ? `${radius * 2} 0` : `${radius} ${-radius}`;
    return path(`M${-radius} 0a${radius} ${radius} 0 0 1 ${end}`, { stroke: color });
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

/** The lines that something leaves behind as it goes off towards `way`. */
function wake({ palette, subject }: SceneContext, x: number, y: number, way: number): string {
  const lines = times(4, (row) =>
    taper([x + way * (row % 2) * 12, y - row * 11], [x - way * (70 - row * 9), y - row * 11], 3),
  );
  return draw(lines, { fill: subject.night ? palette.white : palette.ink });
}

/** A lone heap after showers or thunder; after steady weather, the last of a whole sheet. */
function leavingCloud(scene: SceneContext, { forms, showers, thunder }: Aftermath): string {
  const { inward } = scene.style;
  const last: Point = [GONE * inward, BASE];
  if (thunder) return group(nearClouds(scene, 0.8), cloud(scene, last, 0.8, 0.95));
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

/** The weather of the past hour going off, with the last of what it dropped. */
export function departure(scene: SceneContext, aftermath: Aftermath): string {
  const { inward } = scene.style;
  const x = GONE * inward;
  const trail = wake(scene, 0, BASE + 14, inward);
  if (aftermath.fog) return animate('drift', trail, liftingFog(scene));
  const marks = inTurn(aftermath.forms, 2).map((form, index) =>
    markAt(scene, form, [x + (index * 52 - 62) * inward, BASE + 56], 1.05),
  );
  const ledge: Ledge = [
    [x - 105, BASE + 2],
    [x + 105, BASE + 2],
  ];
  return animate(
    'drift',
    trail,
    aftermath.thunder && farBolt(scene, [x, BASE - 4]),
    leavingCloud(scene, aftermath),
    aftermath.freezing && icicles(scene, [ledge], 28),
    marks,
  );
}
