export interface Size {
  width: number;
  height: number;
}

export interface Area extends Size {
  x: number;
  y: number;
}

const SHORTEST_SIDE = 16;
const LONGEST_SIDE = 2048;

export function side(length: number): number {
  return Math.min(LONGEST_SIDE, Math.max(SHORTEST_SIDE, Math.round(length)));
}

/** The size that was asked for. A side that was left out follows the shape of `usual`. */
export function chosenSize({ width, height }: Partial<Size>, usual: Size): Size {
  const shape = usual.width / usual.height;
  return {
    width: side(width ?? (height === undefined ? usual.width : height * shape)),
    height: side(height ?? (width === undefined ? usual.height : width / shape)),
  };
}

export function inset(area: Area, by: number): Area {
  const width = Math.max(0, area.width - 2 * by);
  const height = Math.max(0, area.height - 2 * by);
  return { x: area.x + by, y: area.y + by, width, height };
}

export function wholeArea({ width, height }: Size): Area {
  return { x: 0, y: 0, width, height };
}

/** So many of a layout's unit, but at least `floor` pixels. */
export interface Length {
  size: number;
  floor: number;
}

export function scaled({ size, floor }: Length, unit: number): number {
  return Math.max(floor, size * unit);
}

export interface Point {
  x: number;
  y: number;
}

export function overlaps(a: Area, b: Area): boolean {
  const acrossX = a.x < b.x + b.width && b.x < a.x + a.width;
  return acrossX && a.y < b.y + b.height && b.y < a.y + a.height;
}
