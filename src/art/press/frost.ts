import { mix } from '../../core/color.ts';
import type { Point } from '../../core/svg.ts';
import { seeded, times } from '../kit/random.ts';
import type { SceneContext } from './context.ts';
import { between, draw, fillAndStroke, line, type Outline, shift } from './paths.ts';

/** An edge on which ice or snow can gather. */
export type Ledge = readonly [from: Point, to: Point];

/** A row of spikes along a ledge, each pointing the way of `reach` and at most that long. */
function spikes([from, to]: Ledge, spacing: number, [right, down]: Point): Outline {
  const random = seeded(13);
  const count = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / spacing);
  const teeth = times(count, (index) => {
    const share = index % 2 ? random(0.2, 0.6) : random(0.45, 1.1);
    const tip = shift(between(from, to, (index + 0.5) / count), right * share, down * share);
    return [tip, shift(between(from, to, (index + 1) / count), 0, 1)];
  });
  return line(shift(from, 0, -2), ...teeth.flat(), shift(to, 0, -2), shift(from, 0, -2));
}

function icicles({ palette }: SceneContext, ledges: readonly Ledge[], length: number): string {
  const rows = ledges.map((ledge) => spikes(ledge, 5 + length / 4, [0, length]));
  return draw(rows, fillAndStroke(palette.ice, palette.ink, 0.9));
}

/** The colour of lying snow. A crust of ice turns it blue, so that freezing rain shows in winter. */
export function snowColor({ atmosphere, palette }: SceneContext): string {
  return atmosphere.ice ? mix(palette.ice, palette.deep, 0.25) : palette.white;
}

/** Icicles under the ledges, or a white fur of rime grown into the wind, if there is ice at all. */
export function frost(scene: SceneContext, ledges: readonly Ledge[], length: number): string {
  const { atmosphere, palette } = scene;
  if (atmosphere.ice === 'glaze') return icicles(scene, ledges, length);
  if (!atmosphere.ice) return '';
  const rows = ledges.map((ledge) => spikes(ledge, 6, [-length * 0.5, -length * 0.45]));
  return draw(rows, fillAndStroke('#fff', palette.deep, 0.7));
}
