import { polylinePath, rotatePoints } from '../drawing/curves.ts';
import type { Pen } from '../drawing/pen.ts';
import type { Point } from '../layout/size.ts';

type Stroke = readonly (readonly [x: number, y: number])[];

/** A fine arrow must be longer than a dart to read as well. */
const ENGRAVED_SCALE = 1.45;

/** All point down, as a north wind blows, within a circle of radius 1. */
const DART: Stroke = [
  [0, 1],
  [-0.66, -0.8],
  [0, -0.38],
  [0.66, -0.8],
];
const ARROWHEAD: Stroke = [
  [0, 1],
  [-0.24, 0.42],
  [0.24, 0.42],
];
const SHAFT_AND_FEATHERS: readonly Stroke[] = [
  [
    [0, -0.72],
    [0, 0.5],
  ],
  [
    [-0.26, -1],
    [0, -0.72],
    [0.26, -1],
  ],
];

/** An arrow that flies with the wind. `from` is the bearing that it comes from, in degrees. */
export function drawWindArrow(
  pen: Pen,
  centre: Point,
  from: number,
  radius: number,
  color: string,
): void {
  const trace = (stroke: Stroke, scale: number): string =>
    polylinePath(
      rotatePoints(
        stroke.map(([x, y]) => ({ x: x * scale, y: y * scale })),
        from,
      ),
    );

  const drawArrow = (arrow: Pen): void => {
    if (!pen.engraved) return arrow.path(`${trace(DART, radius)}z`, { fill: color });
    const length = radius * ENGRAVED_SCALE;
    const lines = SHAFT_AND_FEATHERS.map((stroke) => trace(stroke, length));
    arrow.path(lines.join(''), { stroke: color, strokeWidth: 0.8 });
    arrow.path(`${trace(ARROWHEAD, length)}z`, { fill: color });
  };
  pen.pin(centre, drawArrow, { keepSides: true });
}
