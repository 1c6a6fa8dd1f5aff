import type { Trend, Wind } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { el, join, type Point } from '../../../core/svg.ts';
import { type Random, seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../context.ts';
import { HORIZON, placement } from '../layers.ts';
import { dot, draw, lerp, type Outline, polar, ROUND, stroke, swell } from '../paths.ts';

/** The sizes of the wall's three rolls, from left to right. */
const SKYLINES: Record<Trend, readonly number[]> = {
  easing: [1, 0.62, 0.36],
  steady: [0.72, 0.82, 0.72],
  growing: [0.4, 0.68, 1.1],
};
const ROLL_SPACING = 112;
const ROLL_RADIUS = 88;
const EYE: Point = [0, -ROLL_RADIUS];

/** Cuts that wind in towards the eye of a roll, as the scroll of a gust does. */
function windings(count: number, weight: number, random: Random): Outline[] {
  return times(count, (index) => {
    const radius = lerp(20, ROLL_RADIUS, index / (count - 1));
    const start = 100 - ((index * 137) % 290);
    const sweep = random(40, 56);
    const at = (step: number): Point =>
      polar(radius * (1 - step * 0.09), start - step * sweep, EYE);
    return swell(at(0), at(1), at(2), weight);
  });
}

/** Sand that runs along the ground and rolls up. It has no outline, and frays into grains. */
function roll({ palette, defs }: SceneContext, shade: string): string {
  const { sand, warm, ink } = palette;
  const random = seeded(79);
  const dark = mix(warm, ink, 0.72);
  const tails = times(6, (row) =>
    swell(
      [random(-260, -170), -row * 9],
      [-50, -row * 5],
      polar(ROLL_RADIUS - row * 7, 50, EYE),
      4,
    ),
  );
  const grains = times(36, (index) => dot(polar(random(70, 116), index * -9 + 40, EYE)));
  const stipple = (): string => draw(grains, { ...stroke(dark, 2.8), ...ROUND });
  const body = defs.radialGradient([0.62, shade, 0.95], [1, shade, 0]);
  return join(
    el('ellipse', { cx: -70, cy: -24, rx: 190, ry: 50, fill: body }),
    el('circle', { cy: -ROLL_RADIUS, r: ROLL_RADIUS * 1.3, fill: body }),
    draw(windings(13, 3, random), { fill: dark }),
    draw([...tails, ...windings(16, 5, random)], { fill: mix(sand, palette.white, 0.25) }),
    defs.use('grains', stipple),
    defs.use('grains', stipple, { transform: placement(-6, -4, -1.1, 1.05) }),
  );
}

/** A wall of rolling sand on the horizon, cut to a wedge if it is easing or growing. */
export function sandWall(
  scene: SceneContext,
  { intensity, distant, trend = 'steady' }: Wind,
): string {
  const { palette, defs, style, subject } = scene;
  const { gold, warm, ink } = palette;
  const heavy = intensity === 'heavy';
  const shade = mix(mix(palette.shown(gold), warm, 0.42), ink, heavy ? 0.44 : 0.26);
  const rolls = SKYLINES[trend]
    .map((size, column) => ({ size, x: (column - 1) * ROLL_SPACING }))
    .sort((one, other) => other.size - one.size);
  const wall = (): string =>
    join(
      rolls.map(({ size, x }) =>
        defs.use('roll', () => roll(scene, shade), {
          transform: placement(x, 0, size * 1.1, size),
        }),
      ),
    );
  const standing = (x: number, size: number): string =>
    defs.use('wall', wall, { transform: placement(x * style.inward, HORIZON, size) });
  if (distant) return standing(0, 0.6);
  const size = heavy && !subject.lightning ? 1.2 : 0.95;
  return join(
    [-760, -380, 380, 760].map((x) => standing(x, size * 0.7)),
    standing(0, size),
  );
}
