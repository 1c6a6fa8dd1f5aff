// A kind draws from left to right. For a right-to-left language its shapes are mirrored afterwards.
import { num } from '../../core/svg.ts';
import type { Point } from '../layout/size.ts';
import type { Shape } from './shapes.ts';

const COMMAND = /([a-df-z])([^a-df-z]*)/gi;
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?/g;
const OPPOSITE = { left: 'right', center: 'center', right: 'left' } as const;

/** The arguments of an arc: radii, rotation, the large and sweep flags, then its end. */
const ARC = { length: 7, rotation: 2, sweep: 4, x: 5 };

function mirrorArgument(command: string, value: number, index: number, width: number): number {
  const mirrorX = (): number => (command === command.toUpperCase() ? width : 0) - value;
  switch (command.toUpperCase()) {
    case 'V':
      return value;
    case 'H':
      return mirrorX();
    case 'A':
      if (index % ARC.length === ARC.rotation) return -value;
      if (index % ARC.length === ARC.sweep) return 1 - value;
      return index % ARC.length === ARC.x ? mirrorX() : value;
    default:
      return index % 2 === 0 ? mirrorX() : value;
  }
}

/** Path data must start with an absolute `M`. */
export function mirrorPath(data: string, width: number): string {
  return data.replace(COMMAND, (_, command: string, values: string) => {
    const mirrored = (values.match(NUMBER) ?? []).map((value, index) =>
      num(mirrorArgument(command, Number(value), index, width), 2),
    );
    return command + mirrored.join(' ');
  });
}

function mirrorShape(shape: Shape, width: number): Shape {
  const flip = ({ x, y }: Point): Point => ({ x: width - x, y });
  switch (shape.type) {
    case 'rect':
    case 'scene':
      return { ...shape, x: width - shape.x - shape.width };
    case 'line':
      return { ...shape, from: flip(shape.from), to: flip(shape.to) };
    case 'circle':
    case 'icon':
      return { ...shape, ...flip(shape) };
    case 'path':
      return { ...shape, data: mirrorPath(shape.data, width) };
    case 'text':
      return {
        ...shape,
        ...flip(shape),
        align: OPPOSITE[shape.align],
        spans: shape.spans.toReversed(),
      };
    case 'group': {
      const shapes = shape.keepSides ? shape.shapes : mirrorShapes(shape.shapes, 0);
      return { ...shape, ...flip(shape), shapes };
    }
    case 'gradient': {
      const along = shape.along && { from: flip(shape.along.from), to: flip(shape.along.to) };
      return { ...shape, along };
    }
    case 'hatch':
      return shape;
  }
}

export function mirrorShapes(shapes: readonly Shape[], width: number): Shape[] {
  return shapes.map((shape) => mirrorShape(shape, width));
}
