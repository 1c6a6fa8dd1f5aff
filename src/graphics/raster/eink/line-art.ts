// Turns a coloured scene or icon into light tones within dark outlines.
import { clamp } from '../../../core/numbers.ts';
import type { EinkLayers } from '../../image/sheet.ts';
import type { Greys } from '../../presentation.ts';
import type { Size } from '../../layout/size.ts';
import { blur, createPlane, flatten, type Plane, quantile, type Weights } from './plane.ts';

/** As on an early photographic plate, a blue sky comes out pale and a yellow sun darker. */
const BLUE_SENSITIVE: Weights = [0.15, 0.45, 0.4];
/** Colours of one lightness still differ in one of these. */
const CHANNELS: readonly Weights[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Contrast is a ratio. This is added to both sides, or a night's faintest shade would be a line. */
const FLARE = 90;
/** Outlines gain a pixel for each so many of a picture's shorter side. */
const SIDE_PER_LINE_PIXEL = { scene: 300, icon: 48 };

/** How much darker than its surroundings a pixel is where a line begins, and where it is solid. */
interface Sensitivity {
  faint: number;
  solid: number;
}

/** Flat art needs every edge drawn. An engraving has its lines, of which the finest must give way. */
const SENSITIVITY = {
  flat: { faint: 0.008, solid: 0.026 },
  engraved: { faint: 0.04, solid: 0.13 },
  icon: { faint: 0.03, solid: 0.075 },
} as const;

/** The share of a scene that has any tone. The fewer the greys, the more is left as bare paper. */
const TONED_SHARE: Record<'flat' | 'engraved', Record<Greys, number>> = {
  flat: { 2: 0.22, 4: 0.3, 16: 0.7, 256: 0.7 },
  engraved: { 2: 0.4, 4: 0.55, 16: 0.8, 256: 0.8 },
};
/** The lightness from which an icon's colour is paper. */
const ICON_WHITE: Record<Greys, number> = { 2: 185, 4: 215, 16: 240, 256: 240 };
/** How quickly tones darken below the paper's. */
const DEPTH = { scene: 1.35, icon: 1.7 };

export interface LineArt {
  tones: Plane;
  /** How much of each pixel a line covers. */
  lines: Plane;
}

/** A line runs along the darker side of every edge. */
function findLines(
  pixels: Buffer,
  size: Size,
  radius: number,
  { faint, solid }: Sensitivity,
): Plane {
  const lines = createPlane(size);
  for (const channel of CHANNELS) {
    const plane = flatten(pixels, size, channel, 255);
    const around = blur(plane, radius).values;
    for (let at = 0; at < around.length; at++) {
      const mean = around[at] as number;
      const contrast = (mean - (plane.values[at] as number)) / (mean + FLARE);
      const cover = (255 * (contrast - faint)) / (solid - faint);
      if (cover > (lines.values[at] as number)) lines.values[at] = cover;
    }
  }
  return lines;
}

/** All that is as light as `white` becomes paper. */
function expose(plane: Plane, white: number, depth: number): Plane {
  const curve = Uint8ClampedArray.from(
    { length: 256 },
    (_, value) => 255 * (1 - (depth * (white - value)) / (white + FLARE)),
  );
  const { values } = plane;
  for (let at = 0; at < values.length; at++) values[at] = curve[values[at] as number] as number;
  return plane;
}

/** A scene is exposed for its own light, so that a night or a storm is no black slab. */
export function traceScene(pixels: Buffer, size: Size, { greys, engraved }: EinkLayers): LineArt {
  const manner = engraved ? 'engraved' : 'flat';
  const radius = clamp(
    Math.round(Math.min(size.width, size.height) / SIDE_PER_LINE_PIXEL.scene),
    1,
    4,
  );
  const plane = flatten(pixels, size, BLUE_SENSITIVE, 255);
  return {
    tones: expose(plane, quantile(plane, TONED_SHARE[manner][greys]), DEPTH.scene),
    lines: findLines(pixels, size, radius, SENSITIVITY[manner]),
  };
}

/** Icons share one exposure, so that a rain cloud stays darker than a fair one. */
export function traceIcons(pixels: Buffer, size: Size, greys: Greys, side: number): LineArt {
  const radius = Math.max(1, Math.round(side / SIDE_PER_LINE_PIXEL.icon));
  return {
    tones: expose(flatten(pixels, size, BLUE_SENSITIVE, 255), ICON_WHITE[greys], DEPTH.icon),
    lines: findLines(pixels, size, radius, SENSITIVITY.icon),
  };
}
