// Brings 256 greys down to a panel's few. An ordered pattern keeps flat tones even, compresses well,
// and leaves a pixel as it was when something changes elsewhere.
import type { Plane } from './plane.ts';

const BAYER_BITS = 3;
const BAYER_SIDE = 2 ** BAYER_BITS;

/** Bayer's matrix, as shares of the step between two greys. */
const THRESHOLDS = Float32Array.from({ length: BAYER_SIDE ** 2 }, (_, cell) => {
  const [x, y] = [cell % BAYER_SIDE, Math.floor(cell / BAYER_SIDE)];
  let rank = 0;
  for (let bit = 0; bit < BAYER_BITS; bit++) {
    rank = rank * 4 + (((x ^ y) >> bit) & 1) * 2 + ((y >> bit) & 1);
  }
  return (rank + 0.5) / BAYER_SIDE ** 2;
});

/** Bayer's matrix has rows without a dot, in which a faint line would vanish. This has none. */
const ALONG_LINES = [0.9, 0.4, 0.65, 0.15];

/** The differences among a pixel's neighbours from which it is on a faint line, or a sharp edge. */
const SPREAD = { faint: 24, sharp: 110 };
/** An edge's pixel is ink from this share of the way, so that a hairline stays whole. */
const INKED_FROM = 0.4;

function toGrey(value: number, threshold: number, greys: number): number {
  const step = 255 / (greys - 1);
  return Math.floor(value / step + threshold) * step;
}

/** The nearest grey, for lines and letters, which dots would fray. */
export function nearestGrey(value: number, greys: number, paper: number): number {
  return toGrey(value, paper === 0 ? 1 - INKED_FROM : INKED_FROM, greys);
}

export function ditheredGrey(value: number, x: number, y: number, greys: number): number {
  const cell = (y % BAYER_SIDE) * BAYER_SIDE + (x % BAYER_SIDE);
  return toGrey(value, THRESHOLDS[cell] as number, greys);
}

/** Fills are dithered, faint lines are dotted, and strong lines and edges stay sharp. */
export function ditherShapes(plane: Plane, greys: number, paper: number): Plane {
  const { width, height, values } = plane;
  const dithered = new Uint8ClampedArray(values.length);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const value = values[at] as number;
      const left = values[x > 0 ? at - 1 : at] as number;
      const right = values[x < width - 1 ? at + 1 : at] as number;
      const above = values[y > 0 ? at - width : at] as number;
      const below = values[y < height - 1 ? at + width : at] as number;
      const spread =
        Math.max(value, left, right, above, below) - Math.min(value, left, right, above, below);
      if (spread >= SPREAD.sharp) dithered[at] = nearestGrey(value, greys, paper);
      else if (spread < SPREAD.faint) dithered[at] = ditheredGrey(value, x, y, greys);
      else dithered[at] = toGrey(value, ALONG_LINES[(x + y) % ALONG_LINES.length] as number, greys);
    }
  }
  return { width, height, values: dithered };
}
