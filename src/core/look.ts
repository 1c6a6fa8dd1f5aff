/** What a theme tells the run time. It travels from `art/` to `graphics/` as data in `pregenerated/`. */

/** Colours of type, as `#rrggbb`. */
export interface Inks {
  text: string;
  /** The temperature. */
  accent: string;
}

/** Labels lie on the scene, within the given fractions of its width and height from the top left. */
export interface OverlayLayout {
  labels: 'overlay';
  zone: { width: number; height: number };
  /** As a fraction of the card's shorter side. */
  cornerRadius: number;
}

/** The scene is a plate on paper, ruled round; labels are its caption in the lower margin. */
export interface CaptionLayout {
  labels: 'caption';
  paper: string;
  rule: string;
}

/** Colours of a forecast strip, on which the theme's day icons stand. */
export interface StripColors extends Inks {
  ground: string;
  muted: string;
  track: string;
  cold: string;
  warm: string;
  wet: string;
}

export interface Look {
  typeface: 'sans' | 'serif';
  layout: OverlayLayout | CaptionLayout;
  strip: StripColors;
}

/** A drawing whose names cannot clash with another's in the same page. */
export interface Artwork {
  /** The content of an `<svg>` element. It is the still frame. */
  markup: string;
  /** Animates the markup inside an element of class `motionClass`. Empty if nothing moves. */
  motionCss: string;
  motionClass: string;
}

/** What a layer of a picture follows. */
export type LayerKind = 'scenery' | 'moon';

/** Where a layer lies in an artwork's markup, in characters. */
export interface Slot {
  kind: LayerKind;
  start: number;
  end: number;
}

/** Fills an `<svg>` of any size that has no `viewBox`. */
export interface SceneArtwork extends Artwork {
  inks: Inks;
}

/** Icons are drawn in a square `viewBox` of this side. */
export const ICON_SIZE = 64;
