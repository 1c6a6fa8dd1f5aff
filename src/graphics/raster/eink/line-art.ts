// Turns a coloured scene or icon into light tones within dark outlines.
import { clamp } from '../../../core/numbers.ts';
import type { Greys } from '../../presentation.ts';
import type { Size } from '../../layout/size.ts';
import { blur, createPlane, flatten, type Plane, quantile, type Weights } from './plane.ts';

/** As on an early photographic plate, a blue sky comes out pale and a yellow sun darker. */
const BLUE_SENSITIVE: Weights = [0.15, 0.45, 0.4];
/** Colours of one lightness still differ in one of these. */
const CHANNELS: readonly Weights[] = [
  [1, 0, 0],
  [0, 0.5, 0.5],
];

/** Contrast is a ratio. This is added to both sides, or the faintest shade of a night would be a line. */
const FLARE = 60;
/** How much darker than its surroundings a pixel is where a line begins, and where it is solid. */
const LINE = { faint: 0.035, solid: 0.085 };
/** Outlines gain a pixel for each so many of a picture's shorter side. */
const SIDE_PER_LINE_PIXEL = 300;

/** The fewer the greys, the more of a scene is left as bare paper, and the lighter the rest. */
const EXPOSURES: Record<Greys, { toned: number; depth: number; iconWhite: number }> = {
  2: { toned: 0.35, depth: 1.1, iconWhite: 185 },
  4: { toned: 0.5, depth: 1.2, iconWhite: 215 },
  16: { toned: 0.75, depth: 1.1, iconWhite: 240 },
  256: { toned: 0.75, depth: 1.1, iconWhite: 240 },
};

export interface LineArt {
  tones: Plane;
  /** How much of each pixel a line covers. */
  lines: Plane;
}

/** A line runs along the darker side of every edge. */
function findLines(pixels: Buffer, size: Size, radius: number): Plane {
  const lines = createPlane(size);
  for (const channel of CHANNELS) {
    const plane = flatten(pixels, size, channel, 255);
    const around = blur(plane, radius).values;
    for (let at = 0; at < around.length; at++) {
      const mean = around[at] as number;
      const contrast = (mean - (plane.values[at] as number)) / (mean + FLARE);
      const cover = (255 * (contrast - LINE.faint)) / (LINE.solid - LINE.faint);
      if (cover > (lines.values[at] as number)) lines.values[at] = cover;
    }
  }
  return lines;
}

/** All that is as light as `white` becomes paper. */
function expose(plane: Plane, white: number, depth: number): Plane {
  const values = plane.values.map(
    (value) => 255 * (1 - (depth * (white - value)) / (white + FLARE)),
  );
  return { ...plane, values };
}

/** A scene is exposed for its own light, so that a night or a storm is no black slab. */
export function traceScene(pixels: Buffer, size: Size, greys: Greys): LineArt {
  const { toned, depth } = EXPOSURES[greys];
  const radius = clamp(Math.round(Math.min(size.width, size.height) / SIDE_PER_LINE_PIXEL), 1, 4);
  const plane = flatten(pixels, size, BLUE_SENSITIVE, 255);
  return {
    tones: expose(plane, quantile(plane, toned), depth),
    lines: findLines(pixels, size, radius),
  };
}

/** Icons share one exposure, so that a rain cloud stays darker than a fair one. */
export function traceIcons(pixels: Buffer, size: Size, greys: Greys): LineArt {
  const { iconWhite, depth } = EXPOSURES[greys];
  return {
    tones: expose(flatten(pixels, size, BLUE_SENSITIVE, 255), iconWhite, depth),
    lines: findLines(pixels, size, 1),
  };
}
