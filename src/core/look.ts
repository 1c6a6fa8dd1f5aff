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
  /** The same on a banner, whose emblem takes a smaller share of the width. */
  bannerZone: { width: number; height: number };
  /** As a fraction of the card's shorter side. */
  cornerRadius: number;
}

/** The scene is a plate on paper, ruled round; labels are its caption in the lower margin. */
export interface CaptionLayout {
  labels: 'caption';
  paper: string;
  rule: string;
}

/**
 * The colours of a panel and of what is drawn on it. Those from `text` to `danger` are fit for
 * type: each has a contrast of 4.5:1 or more with `background`, `backgroundTop` and `surface`.
 */
export interface Palette {
  text: string;
  /** A headline figure. */
  accent: string;
  muted: string;
  wet: string;
  cold: string;
  warm: string;
  good: string;
  danger: string;
  background: string;
  /** A panel grades from this down to `background`. */
  backgroundTop: string;
  /** Behind a plot, and the track of a bar. */
  surface: string;
  /** A plot's hours of darkness. */
  night: string;
  /** Grid lines and dividers. */
  grid: string;
  water: string;
  sun: string;
  /** One colour for each of `TEMPERATURE_STOPS`. */
  temperatures: readonly string[];
}

/** In °C. The scale is fixed, so that a colour means the same in every graphic. */
export const TEMPERATURE_STOPS: readonly number[] = [-30, -10, 0, 10, 17, 24, 30, 38];

export interface Look {
  typeface: 'sans' | 'serif';
  layout: OverlayLayout | CaptionLayout;
  /** Whether tone comes from hatching and line weight, not from flat colour. */
  engraved: boolean;
  /** The scheme of a request that names none. */
  scheme: 'light' | 'dark';
  palettes: { light: Palette; dark: Palette };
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
