import { type Attributes, path, type Point } from '../../core/svg.ts';

/** One path command in absolute coordinates. */
export interface Step {
  command: 'm' | 'l' | 'q' | 'z';
  points: readonly Point[];
}

/** One or more subpaths. */
export type Outline = readonly Step[];

const CLOSE: Step = { command: 'z', points: [] };

/** Points written as in an SVG polygon: `x,y x,y`. */
export function pointsOf(text: string): Point[] {
  return [...text.matchAll(/(\S+),(\S+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function between(from: Point, to: Point, share = 0.5): Point {
  return [lerp(from[0], to[0], share), lerp(from[1], to[1], share)];
}

export function shift([x, y]: Point, right: number, down: number): Point {
  return [x + right, y + down];
}

/** The point at `degrees` clockwise from the right. */
export function polar(radius: number, degrees: number, [x, y]: Point = [0, 0]): Point {
  const angle = (degrees * Math.PI) / 180;
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

/** Each item with the one that follows it. */
export function neighbours<Item>(items: readonly Item[]): [Item, Item][] {
  return items.slice(1).map((item, index) => [items[index] as Item, item]);
}

export function line(...points: Point[]): Outline {
  return points.map((point, index) => ({ command: index ? 'l' : 'm', points: [point] }));
}

export function polygon(...points: Point[]): Outline {
  return [...line(...points), CLOSE];
}

export function lineTo(...points: Point[]): Outline {
  return points.map((point) => ({ command: 'l', points: [point] }));
}

export function curveTo(control: Point, to: Point): Outline {
  return [{ command: 'q', points: [control, to] }];
}

/** Shows as a dot under a round line cap. */
export function dot(at: Point): Outline {
  return line(at, at);
}

/** `point` moved to the left of the way from `from` to `to`. */
function aside(point: Point, from: Point, to: Point, distance: number): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  const step = distance / length;
  return shift(point, (to[1] - from[1]) * step, (from[0] - to[0]) * step);
}

/** An engraved line, to be filled: a curve through three points, `weight` wide and sharp at both ends. */
export function swell(from: Point, through: Point, to: Point, weight: number): Outline {
  const control = between(between(from, to), through, 2);
  return [
    ...line(from),
    ...curveTo(aside(control, from, to, weight), to),
    ...curveTo(aside(control, from, to, -weight), from),
  ];
}

/** A straight line with one flat side, which takes half the bytes of a swell. */
export function sliver(from: Point, to: Point, weight: number): Outline {
  return [...line(from), ...curveTo(aside(between(from, to), from, to, weight * 2), to)];
}

/** A line that is `weight` wide at `from` and runs out at `to`. */
export function taper(from: Point, to: Point, weight: number): Outline {
  return line(aside(from, from, to, weight / 2), to, aside(from, from, to, -weight / 2));
}

/** Joins points by arches, each `bulge` of its span high, on the left of the way. */
export function scallops(points: readonly Point[], bulge: number): Outline {
  const arches = neighbours(points).flatMap(([from, to]) => {
    const span = Math.hypot(to[0] - from[0], to[1] - from[1]);
    return curveTo(aside(between(from, to), from, to, span * bulge * 2), to);
  });
  return [...line(...points.slice(0, 1)), ...arches];
}

/** A smooth curve from the first point to the last, drawn towards those between. */
export function flowing(...points: Point[]): Outline {
  const bends = neighbours(points.slice(1)).flatMap(([control, next], index, all) =>
    curveTo(control, index === all.length - 1 ? next : between(control, next)),
  );
  return [...line(...points.slice(0, 1)), ...bends];
}

function spellStep(command: Step['command'], offsets: number[]): string {
  if (command === 'l' && offsets[1] === 0) return `h${offsets[0]}`;
  if (command === 'l' && offsets[0] === 0) return `v${offsets[1]}`;
  return command + offsets.join(' ');
}

/** Path data in relative whole numbers, which is what keeps a plate within its weight. */
function spell(steps: Outline): string {
  let pen: Point = [0, 0];
  let start = pen;
  let data = '';
  for (const { command, points } of steps) {
    const offsets: number[] = [];
    const [penX, penY] = pen;
    for (const [x, y] of points) {
      pen = [Math.round(x), Math.round(y)];
      offsets.push(pen[0] - penX, pen[1] - penY);
    }
    if (command === 'm') start = pen;
    if (command === 'z') pen = start;
    data += spellStep(command, offsets);
  }
  return data.replaceAll(' -', '-');
}

/** One path of all the strokes. */
export function draw(strokes: readonly Outline[], attributes: Attributes = {}): string {
  return path(spell(strokes.flat()), attributes);
}

/** The attributes of a line that is not filled. */
export function stroke(color: string, weight: number): Attributes {
  return { fill: 'none', stroke: color, 'stroke-width': weight };
}

/** The attributes of a filled shape with a line round it. */
export function fillAndStroke(fill: string | undefined, color: string, weight: number): Attributes {
  return { fill, stroke: color, 'stroke-width': weight };
}

export const ROUND: Attributes = { 'stroke-linecap': 'round' };
