// The proportions of a card, which its HTML and its images share. Lengths are in a unit that is
// one pixel on the default card and grows with it; a `floor` is in pixels.
import type { CaptionLayout, OverlayLayout } from '../../core/look.ts';

export const CARD_SIZE = { width: 480, height: 300 };

export const LABELS = ['city', 'temperature', 'description', 'details'] as const;
export type Label = (typeof LABELS)[number];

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

export const CREDIT_SIZE = { size: 10, floor: 8 };
/** Behind a credit that lies on the picture. White on it is 4.5:1 even over snow. */
export const CREDIT_BACKING = '#0009';

export const OVERLAY = {
  inset: 24,
  type: {
    city: { largest: 23, smallest: 16, floor: 10 },
    temperature: { largest: 60, smallest: 17, floor: 10 },
    description: { largest: 17, smallest: 14, floor: 9 },
    details: { largest: 13, smallest: 11, floor: 8 },
  } satisfies TypeScale,
};

export const CAPTION = {
  margin: 10,
  /** Between the thin outer rule and the plate's own. */
  ruleGap: 4,
  gap: 14,
  /** How much wider text is in spaced capitals. */
  capitalsWidth: 1.4,
  tracking: 0.09,
  /** The most of the caption's width that the temperature takes. */
  temperatureShare: 0.38,
  type: {
    city: { largest: 19, smallest: 13, floor: 9 },
    temperature: { largest: 38, smallest: 13, floor: 10 },
    description: { largest: 15, smallest: 12.5, floor: 9 },
    details: { largest: 12, smallest: 11, floor: 8 },
  } satisfies TypeScale,
};

/** The unit is the lesser of these shares of the card's width and height. */
export function unitShares(layout: OverlayLayout | CaptionLayout): [number, number] {
  if (layout.labels === 'caption') return [1 / 400, 1 / 300];
  return [layout.zone.width / 210, layout.zone.height / 216];
}
