import { d, el, group, num, path } from '../../../core/svg.ts';
import type { Attributes, Child, Point } from '../../../core/svg.ts';

export const WHITE = '#ffffff';

export type Stop = readonly [offset: number, color: string, opacity?: number];

/** Where a thing stands, and its scale. */
export type Place = readonly [x: number, y: number, size?: number];

function stops(list: readonly Stop[]): string[] {
  return list.map(([offset, color, opacity]) =>
    el('stop', { offset: offset || undefined, 'stop-color': color, 'stop-opacity': opacity }),
  );
}

export function downward(id: string, ...list: Stop[]): string {
  return el('linearGradient', { id, x2: 0, y2: 1 }, stops(list));
}

export function across(id: string, ...list: Stop[]): string {
  return el('linearGradient', { id }, stops(list));
}

export function outward(id: string, ...list: Stop[]): string {
  return el('radialGradient', { id }, stops(list));
}

export function url(id: string): string {
  return `url(#${id})`;
}

export function transformTo([x, y, size = 1]: Place): string {
  return d`translate(${x} ${y})` + (size === 1 ? '' : `scale(${num(size, 2)})`);
}

export function at(place: Place, ...children: Child[]): string {
  return group({ transform: transformTo(place) }, ...children);
}

export function copy(id: string, place: Place, attributes: Attributes = {}): string {
  return el('use', { href: `#${id}`, transform: transformTo(place), ...attributes });
}

export function shape(data: Child, fill: string, opacity?: number): string {
  return path(data, { fill, 'fill-opacity': opacity });
}

/** Scenes and icons both set `fill="none"` and round ends for all that they hold. */
export const ROUND_STROKES = {
  fill: 'none',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

export function line(data: Child, color: string, width: number, more: Attributes = {}): string {
  return path(data, { stroke: color, 'stroke-width': width, ...more });
}

/** For a line. Plain `opacity` would make a layer, and resvg aborts on layers far off the canvas. */
export function faint(opacity: number): Attributes {
  return { 'stroke-opacity': opacity };
}

/** Dots along a path, at the given gaps in turn. It is by far the lightest way to scatter many. */
export function dotted(...gaps: number[]): Attributes {
  return { 'stroke-dasharray': gaps.map((gap) => `0 ${num(gap)}`).join(' ') };
}

export function disc([x, y]: Point, r: number, fill: string, opacity?: number): string {
  return el('circle', { cx: x || undefined, cy: y || undefined, r, fill, 'fill-opacity': opacity });
}

export function oval([cx, cy]: Point, [rx, ry]: Point, fill: string, opacity?: number): string {
  return el('ellipse', { cx, cy, rx, ry, fill, 'fill-opacity': opacity });
}

/** Path data that repeats `relative` data at each point. */
export function stamp(relative: string, points: readonly Point[]): string {
  return points.map(([x, y]) => d`M${x} ${y}${relative}`).join('');
}
