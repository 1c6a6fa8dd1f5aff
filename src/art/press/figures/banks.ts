import type { Veil } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { el, group, join, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../context.ts';
import { placement } from '../layers.ts';
import { draw, type Outline, swell } from '../paths.ts';

type Medium = Veil['medium'];

export function colorOfMedium({ palette, subject }: SceneContext, medium: Medium): string {
  const { white, gold, sand, ink, warm, skyLow } = palette;
  const fog = subject.night ? mix(white, skyLow, 0.45) : white;
  const colors = {
    fog,
    mist: fog,
    haze: mix(palette.shown(mix(gold, white, 0.6)), skyLow, subject.night ? 0.45 : 0),
    dust: mix(sand, white, 0.25),
    smoke: mix(mix(ink, mix(warm, gold, 0.6), 0.25), white, 0.3),
  };
  return colors[medium];
}

/** A line at height `y` that rises and falls once between `from` and `to`, as all in a bank do. */
function strand(from: number, to: number, y: number, weight: number, wave: number): Outline {
  const at = (x: number): Point => [x, y + Math.sin(x / 62) * wave];
  const overlap = (to - from) * 0.14;
  const middle = (from + to) / 2;
  const piece = (left: number, right: number): Outline =>
    swell(at(left), at((left + right) / 2), at(right), weight);
  return [...piece(from, middle + overlap), ...piece(middle - overlap, to)];
}

interface Strands {
  count: number;
  top: number;
  spacing: number;
  /** Of the middle strand; those above and below are lighter and shorter. */
  weight: number;
  wave: number;
}

function strands({ count, top, spacing, weight, wave }: Strands): Outline[] {
  const random = seeded(29 + count);
  return times(count, (row) => {
    const fullness = 1 - Math.abs(row - (count - 1) / 2) / (count / 2);
    const half = 90 + fullness * 100;
    const middle = random(-55, 55);
    return strand(
      middle - half,
      middle + half,
      top + row * spacing,
      weight * (0.35 + fullness * 0.65),
      wave,
    );
  });
}

/** A soft tint, cut through by lines that run together in the middle and fray at the ends. */
function fog(scene: SceneContext): string {
  const { palette, defs } = scene;
  const color = colorOfMedium(scene, 'fog');
  const body = strands({ count: 11, top: -26, spacing: 4.6, weight: 4.6, wave: 4 });
  const shadow = strands({ count: 4, top: 8, spacing: 4.6, weight: 1.3, wave: 4 });
  return join(
    el('ellipse', {
      cy: -3,
      rx: 215,
      ry: 30,
      fill: defs.radialGradient([0.3, color, 0.75], [1, color, 0]),
    }),
    draw(body),
    draw(shadow, { fill: mix(palette.ink, palette.tint, 0.25) }),
  );
}

function mist({ palette }: SceneContext): string {
  const body = strands({ count: 4, top: -14, spacing: 8, weight: 7, wave: 3 });
  return draw(body) + draw([strand(-130, 150, 5, 1, 3)], { fill: palette.deep });
}

/** Dead level lines of amber, in a glare of their own. */
function haze(scene: SceneContext): string {
  const { palette, defs } = scene;
  const { warm, gold, ink } = palette;
  const glare = colorOfMedium(scene, 'haze');
  const body = strands({ count: 7, top: -17, spacing: 5.5, weight: 5, wave: 0 });
  const lines = strands({ count: 4, top: -3, spacing: 5.5, weight: 2.6, wave: 0 });
  return join(
    el('ellipse', { rx: 230, ry: 30, fill: defs.radialGradient([0.4, glare], [1, glare, 0]) }),
    draw(body, { fill: mix(gold, palette.paper, 0.2) }),
    draw(lines, { fill: mix(warm, ink, 0.35) }),
  );
}

function smoke(): string {
  return draw(strands({ count: 6, top: -16, spacing: 6, weight: 3.4, wave: 11 }));
}

/** Dust has no bands: it hangs as stipple. */
export type BandedMedium = Exclude<Medium, 'dust'>;

const FIGURES: Record<BandedMedium, (scene: SceneContext) => string> = { fog, mist, haze, smoke };

/** One band of a medium, some 400 wide and 44 high. */
export function bank(
  scene: SceneContext,
  medium: BandedMedium,
  [x, y]: Point,
  wide = 1,
  high = 1,
): string {
  const figure = (): string =>
    group({ fill: colorOfMedium(scene, medium) }, FIGURES[medium](scene));
  return scene.defs.use(`${medium}-bank`, figure, { transform: placement(x, y, wide, high) });
}
