// The proportions of a card, which its HTML and its images share. Lengths are in a unit that is
// one pixel on the default card and grows with it; a `floor` is in pixels.
import type { CaptionLayout, OverlayLayout } from '../../core/look.ts';
import type { Size } from './size.ts';

export const CARD_SIZE: Size = { width: 480, height: 300 };
export const ICON_DEFAULT_SIZE: Size = { width: 128, height: 128 };

export type Label = 'city' | 'temperature' | 'description' | 'details';

/** A label shrinks from `largest` to `smallest` to stay on one line, then wraps, then is cut. */
export interface TypeSize {
  largest: number;
  smallest: number;
  floor: number;
}

export type TypeScale = Readonly<Record<Label, TypeSize>>;

export const LINE_HEIGHT = 1.25;
export const TEMPERATURE_LINE_HEIGHT = 1.15;

/** A temperature of more ems than this is a phrase, and may wrap. */
export const LONG_TEMPERATURE = 10;

/** Below these heights in pixels, labels keep to one line, then give way. */
export const MIN_HEIGHT = { wrapping: 156, details: 112, description: 80 };

export const CREDIT_SIZE = { size: 10, floor: 8, ofIcon: 0.05 };
/** Behind a credit that lies on the picture. White on it is 4.5:1 even over snow. */
export const CREDIT_BACKING = '#0009';

export const OVERLAY = {
  inset: 24,
  top: 20,
  detailsGap: 4,
  type: {
    city: { largest: 23, smallest: 16, floor: 10 },
    temperature: { largest: 60, smallest: 17, floor: 10 },
    description: { largest: 17, smallest: 14, floor: 9 },
    details: { largest: 13, smallest: 11, floor: 8 },
  } satisfies TypeScale,
};

/** The room between spaced capitals in ems, and how much wider they make a text. */
export const CAPITALS = { tracking: 0.09, widening: 1.35 };

export const CAPTION = {
  /** From the paper's edge to the picture. The rules lie within it. */
  margin: 15,
  heavyRule: 2,
  ruleGap: 2.4,
  fineRule: 0.7,
  /** Above and below the caption. */
  above: 10,
  below: 7,
  gap: 14,
  /** The most of the caption's width that the temperature takes. */
  temperatureShare: 0.38,
  type: {
    city: { largest: 19, smallest: 13, floor: 9 },
    temperature: { largest: 38, smallest: 13, floor: 10 },
    description: { largest: 15, smallest: 12.5, floor: 9 },
    details: { largest: 12, smallest: 11, floor: 8 },
  } satisfies TypeScale,
};

/** From this height in pixels a banner has room for three lines. */
const TALL_BANNER = 90;

/** A card of `shape` or wider. Its unit is a hundredth of that height at 4:1. */
export const BANNER = {
  shape: { width: 13, height: 4 },
  ofWidth: 1 / 400,
  ofHeight: 1 / 100,
  inset: 10,
  /** The share of the height above labels that lie on the sky. */
  top: 0.04,
  gap: 8,
  /** The most of the row's width that the temperature takes. */
  temperatureShare: 0.46,
  /** What the names can count on, after the temperature and the gap. */
  namesShare: 0.48,
  /** A print's caption ends at this share of the width, or after `widestCaption` units. */
  captionWidth: 0.54,
  widestCaption: 300,
  minHeight: {
    wrapping: TALL_BANNER,
    details: TALL_BANNER,
    description: 50,
  } satisfies typeof MIN_HEIGHT,
  type: {
    city: { largest: 22, smallest: 10, floor: 10 },
    temperature: { largest: 54, smallest: 10, floor: 10 },
    description: { largest: 15, smallest: 8.5, floor: 9 },
    details: { largest: 10.5, smallest: 7, floor: 8 },
  } satisfies TypeScale,
};

export function isBanner({ width, height }: Size): boolean {
  return width * BANNER.shape.height >= height * BANNER.shape.width;
}

export function bannerUnitOf({ width, height }: Size): number {
  return Math.min(width * BANNER.ofWidth, height * BANNER.ofHeight);
}

export function minHeightsOf(size: Size): typeof MIN_HEIGHT {
  return isBanner(size) ? BANNER.minHeight : MIN_HEIGHT;
}

/** The unit is the lesser of these shares of the card's width and height. */
export function unitShares(layout: OverlayLayout | CaptionLayout): [number, number] {
  if (layout.labels === 'caption') return [1 / 400, 1 / 300];
  return [layout.zone.width / 210, layout.zone.height / 216];
}

export function unitOf(layout: OverlayLayout | CaptionLayout, size: Size): number {
  const [ofWidth, ofHeight] = unitShares(layout);
  return Math.min(size.width * ofWidth, size.height * ofHeight);
}

const ROUND_PAPER_CORNERS = 0.04;

/** The corners' radius as a share of the shorter side. Unless asked, a print's are square. */
export function cornerShare(
  layout: OverlayLayout | CaptionLayout,
  corners: 'round' | 'square' | undefined,
): number {
  if (layout.labels === 'overlay') return corners === 'square' ? 0 : layout.cornerRadius;
  return corners === 'round' ? ROUND_PAPER_CORNERS : 0;
}

export function usualPictureSize(drawing: 'scene' | 'icon'): Size {
  return drawing === 'icon' ? ICON_DEFAULT_SIZE : CARD_SIZE;
}
