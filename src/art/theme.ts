import type { Traits } from '../conditions/traits.ts';
import type { Inks, Look } from '../core/look.ts';

/** All that a theme knows of what it draws. */
export interface Subject extends Traits {
  night: boolean;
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
  /** Fills a box of any shape, by nested `<svg>` layers that are sized in per cent. */
  scene(subject: Subject): Drawing & { inks: Inks };
  /** An emblem on a clear ground, `ICON_SIZE` square. */
  icon(subject: Subject): Drawing;
}
