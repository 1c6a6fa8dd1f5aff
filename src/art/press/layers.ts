import { type Attributes, type Child, el, group, join, num } from '../../core/svg.ts';

/** A plate is this many units high. On the usual card a unit is half a pixel. */
export const HEIGHT = 450;
export const HORIZON = 292;
/** How far sky and sea run to each side of the middle: enough for a plate of 6:1. */
export const REACH = 1400;
/** Ruled lines any closer than this make moiré on the usual card. */
export const PITCH = 6;

/** On a plate narrower than this, the picture shrinks and leaves more sky. */
const NARROWEST = 580;
const CORNER_NARROWEST = 720;

/** The edge that a layer keeps to when it shrinks. */
export type Anchor = 'Mid' | 'Max';

function viewport(across: number, width: number, anchor: Anchor, children: Child[]): string {
  const content = join(...children);
  const attributes = {
    x: `${across}%`,
    viewBox: `0 0 ${width} ${HEIGHT}`,
    preserveAspectRatio: `xMinY${anchor}`,
    overflow: 'visible',
  };
  return content && el('svg', attributes, content);
}

/** A layer whose x is counted from `across` per cent of the plate's width. */
export function layer(across: number, anchor: Anchor, ...children: Child[]): string {
  return viewport(across, NARROWEST, anchor, children);
}

/** A layer at the lower right corner. It shrinks sooner, to keep clear of the ship's bow. */
export function cornerLayer(...children: Child[]): string {
  return viewport(100, CORNER_NARROWEST, 'Max', children);
}

/** A layer that always fills the height, with x counted from the middle. */
export function backdrop(...children: Child[]): string {
  return viewport(50, 1, 'Max', children);
}

/** A strip right across the plate, however wide that is. */
export function strip(top: number, bottom: number, attributes: Attributes): string {
  const half = REACH * 20;
  return el('rect', { x: -half, y: top, width: half * 2, height: bottom - top, ...attributes });
}

/** A `transform` that scales and then moves. */
export function placement(x: number, y: number, scaleX = 1, scaleY = Math.abs(scaleX)): string {
  return `matrix(${num(scaleX, 2)} 0 0 ${num(scaleY, 2)} ${num(x, 0)} ${num(y, 0)})`;
}

export function place(x: number, y: number, scale: number, ...children: Child[]): string {
  return group({ transform: placement(x, y, scale) }, children);
}
