import { mix } from '../../../core/color.ts';
import { join, path, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../../press/context.ts';
import { foam } from '../../press/foam.ts';
import { placement } from '../../press/layers.ts';
import { between, draw, fillAndStroke, polar, shift, sliver, swell } from '../../press/paths.ts';

const SHORE = 'M-230 454q50-26 120-40t130-12q70-34 140-22t150-4 200 8 300-6l8000 6v70z';
const PALMS: readonly (readonly [x: number, y: number, scale: number])[] = [
  [170, 372, 1],
  [124, 384, 0.8],
  [420, 398, 0.85],
];
/** The ways that the fronds point in still air, in degrees. */
const FRONDS = [165, 200, 240, 290, 335, 15];

/** A palm that stands at the origin. The harder it blows, the more it streams downwind. */
function palm({ subject, palette, atmosphere }: SceneContext): string {
  const { ink, deep, tint, warm, sand } = palette;
  const crown: Point = [10 + atmosphere.windForce * 34, atmosphere.windForce * 14 - 108];
  const fronds = FRONDS.map((angle) => {
    const tip = shift(polar(46, angle, crown), atmosphere.windForce * 30, 12);
    return swell(crown, shift(between(crown, tip), 0, -11), tip, 9);
  });
  return join(
    draw([swell([-2, 12], [3, -52], crown, 8)], fillAndStroke(mix(sand, warm, 0.5), ink, 1.4)),
    draw(fronds, fillAndStroke(subject.night ? tint : deep, ink, 1.4)),
  );
}

/** A spit of desert in the foreground, from which the wind lifts its sand. */
export function sandbank(scene: SceneContext): string {
  const { subject, palette, defs } = scene;
  const figure = subject.wind?.figure;
  const lifting = figure === 'whirl' || figure === 'raised-sand' || figure === 'sandstorm';
  if (!lifting || subject.wind?.distant) return '';
  const { sand, white, warm, ink } = palette;
  const random = seeded(83);
  const ripples = times(40, (index) => {
    const x = index * 15 - 150;
    const y = random(Math.max(396, 414 - x / 6), 450);
    return sliver([x, y], [x + random(30, 70), y - 4], 1.5);
  });
  const palms = PALMS.map(([x, y, scale]) =>
    defs.use('palm', () => palm(scene), { transform: placement(x, y, scale) }),
  );
  const ground = defs.linearGradient([0, mix(sand, white, subject.night ? 0 : 0.4)], [1, sand]);
  return join(
    foam(scene, [-170, 434], 1.1, 0.5),
    foam(scene, [-70, 410], -1.1, 0.4),
    path(SHORE, fillAndStroke(ground, ink, 1.2)),
    draw(ripples, { fill: mix(warm, ink, 0.5) }),
    palms,
  );
}
