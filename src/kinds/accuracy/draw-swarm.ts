// Each day is a dot, at the height of its change. Dots of one height stand side by side.
import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Lead } from './dataset.ts';

/** From the middle of one dot to the next, in dots. */
const SPACING = 1.18;

export interface Swarm {
  /** The middle of a lead's column, by its index. */
  x: (index: number) => number;
  /** The height of a change in K. One beyond the scale stands at its top. */
  y: (change: number) => number;
  columnWidth: number;
  dotSize: number;
  /** In K. A day that changed by more is coloured. */
  threshold: number;
}

function dotsAt(
  changes: readonly number[],
  centre: number,
  { y, dotSize, columnWidth }: Swarm,
): string {
  const pitch = dotSize * SPACING;
  const rows = Map.groupBy(changes, (change) => Math.round(y(change) / pitch));
  return [...rows]
    .map(([row, dots]) => {
      const step = Math.min(pitch, (columnWidth - 2 * pitch) / dots.length);
      const left = centre - (step * (dots.length - 1)) / 2;
      // A stroke of no length with round ends is a dot, and stays round when the frame stretches.
      return d`M${left} ${row * pitch}h0` + d`m${step} 0h0`.repeat(dots.length - 1);
    })
    .join('');
}

export function drawSwarms(pen: Pen, leads: readonly Lead[], swarm: Swarm): void {
  const { palette, colors, engraved } = pen;
  const groups = [
    {
      isLarge: false,
      stroke: engraved ? palette.water : colors.mix(palette.water, palette.background, 0.2),
    },
    { isLarge: true, stroke: engraved ? palette.accent : colors.temperature(30) },
  ];
  for (const { isLarge, stroke } of groups) {
    const dots = leads.map(({ byDay }, index) => {
      const changes = byDay.filter((change) => change > swarm.threshold === isLarge);
      return dotsAt(changes, swarm.x(index), swarm);
    });
    pen.path(dots.join(''), { stroke, strokeWidth: swarm.dotSize, round: true });
  }
}
