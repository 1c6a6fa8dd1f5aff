import { mix } from '../../../core/color.ts';
import { join, type Point } from '../../../core/svg.ts';
import { type Random, times } from '../../kit/random.ts';
import type { SceneContext } from '../../press/context.ts';
import {
  between,
  draw,
  fillAndStroke,
  neighbours,
  type Outline,
  polygon,
  shift,
  taper,
} from '../../press/paths.ts';

/** A mass of rock, lit from the left. Each of its three edges runs from the top down. */
export interface Crag {
  seaward: readonly Point[];
  /** Where the lit face turns into the shadowed one. */
  ridge: readonly Point[];
  landward: readonly Point[];
}

/** The beds of rock sink by this much for each unit towards the sea. */
const DIP = 0.12;
const BED_DEPTH = 17;
const LINE_SPACING = 4.6;

/** Where an edge is at height `y`. */
function crossing(edge: readonly Point[], y: number): Point {
  const span = neighbours(edge).find(([, below]) => below[1] >= y);
  if (!span) return [edge.at(-1)?.[0] ?? 0, y];
  const [above, below] = span;
  return [between(above, below, Math.max(0, (y - above[1]) / (below[1] - above[1])))[0], y];
}

/** The edge, broken into ledges where the beds crop out. */
function weathered(edge: readonly Point[], roughness: number, random: Random): Point[] {
  const steps = neighbours(edge).flatMap(([above, below]) => {
    const count = Math.max(1, Math.round((below[1] - above[1]) / BED_DEPTH));
    return times(count, (bed) => {
      const corner = shift(
        between(above, below, (bed + 1) / count),
        random(-roughness, roughness),
        0,
      );
      return [shift(corner, random(-1, 1.6) * roughness, -random(2, 6)), corner];
    });
  });
  return [...edge.slice(0, 1), ...steps.flat()];
}

/** Lines along the beds of the lit face. They are longest under each ledge, and near the water. */
function bedding(seaward: Point[], ridge: Point[], random: Random): Outline[] {
  const top = (ridge[0]?.[1] ?? 0) + 6;
  const rows = Math.floor(((seaward.at(-1)?.[1] ?? 0) - top) / LINE_SPACING);
  return times(rows, (row) => {
    const start = crossing(ridge, top + row * LINE_SPACING);
    const width = start[0] - crossing(seaward, start[1] + 3)[0];
    const underLedge = Math.round(start[1] / LINE_SPACING) % 5;
    const share = underLedge
      ? random(0.15, 0.55) / underLedge + (row / rows) * 0.4
      : random(0.8, 1);
    const length = width * Math.min(1, share);
    return taper(start, shift(start, -length, length * DIP), underLedge ? 1.5 : 3);
  });
}

function joints(seaward: Point[], ridge: Point[], random: Random): Outline[] {
  return seaward
    .filter((_, index) => index % 3 === 1)
    .map((point) => {
      const start = between(point, crossing(ridge, point[1]), random(0.2, 0.6));
      return taper(start, shift(start, random(-4, 0), random(9, 20)), 2);
    });
}

/** The lit face takes the inherited `fill`. */
export function crag({ palette, defs }: SceneContext, shape: Crag, random: Random): string {
  const { ink, gold, warm, deep } = palette;
  const seaward = weathered(shape.seaward, 3, random);
  const ridge = weathered(shape.ridge, 4, random);
  const landward = [...shape.landward].reverse();
  const shadow = polygon(...ridge, ...landward);
  const clefts = ridge
    .filter((_, index) => index % 3 === 2)
    .map((point) => {
      const end = crossing(shape.landward, point[1] - 2);
      return taper(end, point, random(4, 9));
    });
  return join(
    draw([polygon(...seaward, ...landward)], { stroke: ink, 'stroke-width': 1.1 }),
    draw([shadow], { fill: palette.shown(mix(mix(gold, warm, 0.3), deep, 0.42)) }),
    draw([shadow], fillAndStroke(defs.hatch(ink, 2, -78), ink, 0.8)),
    draw([...bedding(seaward, ridge, random), ...joints(seaward, ridge, random), ...clefts], {
      fill: ink,
    }),
  );
}
