import type { Traits } from '../conditions/traits.ts';
import type { Inks, Look } from '../core/look.ts';
import type { Scenery } from '../core/scenery.ts';

/**
 * Marks the parts of a picture that follow more than its weather. Each gives markup to put in the
 * drawing as it is. `draw` is called for every variant, and may not mark another layer.
 */
export interface Layers {
  /** Drawn for the default scenery and for each of the theme's `sceneries`. */
  scenery(draw: (scenery: Scenery) => string): string;
  /**
   * The whole moon, about the origin, as the north sees it: it is turned for the south. `phase` runs
   * from 0 (new) through 0.5 (full) towards 1, and is absent in a picture of no particular night.
   */
  moon(draw: (phase: number | undefined) => string): string;
}

/** All that a theme knows of what it draws. */
export interface Subject extends Traits {
  night: boolean;
  layers: Layers;
}

export interface Drawing {
  /** The content of an `<svg>`: the composed still. Presentation attributes only, no `style`. */
  markup: string;
  /** Rules and keyframes for the classes in the markup. Those that nothing uses are dropped. */
  motions: readonly Motion[];
}

/** One looping animation of `transform` or `opacity`, for elements whose class is `name`. */
export interface Motion {
  name: string;
  /** The body of an `@keyframes` rule. */
  keyframes: string;
  /** Duration, easing, delay and direction, as in the `animation` shorthand. */
  timing: string;
  /** Further declarations, such as `transform-origin`. */
  setup?: string;
}

export interface Theme {
  look: Look;
  /** What it draws besides the default. A theme with one landscape calls it `lake`. */
  sceneries?: readonly Scenery[];
  /** Fills a box of any shape, by nested `<svg>` layers that are sized in per cent. */
  scene(subject: Subject): Drawing & { inks: Inks };
  /** An emblem on a clear ground, `ICON_SIZE` square. */
  icon(subject: Subject): Drawing;
}
