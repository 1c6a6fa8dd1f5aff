import { mix } from '../../core/color.ts';
import { seeded, times } from '../kit/random.ts';
import type { Point } from '../../core/svg.ts';
import type { Print } from './hand.ts';
import { between, draw, line, outlined, shifted, type Stroke } from './pen.ts';

/** An edge on which ice or snow can gather. */
export type Ledge = readonly [from: Point, to: Point];

/** A row of spikes along a ledge, each pointing the way of `reach` and at most that long. */
function spikes([from, to]: Ledge, spacing: number, [right, down]: Point): Stroke {
  const random = seeded(13);
  const count = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / spacing);
  const teeth = times(count, (index) => {
    const share = index % 2 ? random(0.2, 0.6) : random(0.45, 1.1);
    const tip = shifted(between(from, to, (index + 0.5) / count), right * share, down * share);
    return [tip, shifted(between(from, to, (index + 1) / count), 0, 1)];
  });
  return line(shifted(from, 0, -2), ...teeth.flat(), shifted(to, 0, -2), shifted(from, 0, -2));
}

export function icicles({ palette }: Print, ledges: readonly Ledge[], length: number): string {
  const rows = ledges.map((ledge) => spikes(ledge, 5 + length / 4, [0, length]));
  return draw(rows, outlined(palette.ice, palette.ink, 0.9));
}

/** Icicles under the ledges, or a white fur of rime grown into the wind, if there is ice at all. */
export function frost(print: Print, ledges: readonly Ledge[], length: number): string {
  const { mood, palette } = print;
  if (mood.ice === 'glaze') return icicles(print, ledges, length);
  if (!mood.ice) return '';
  const rows = ledges.map((ledge) => spikes(ledge, 9, [-length * 0.2, length * 0.9]));
  return draw(rows, outlined(mix(palette.white, palette.ice, 0.5), palette.ink, 0.8));
}
