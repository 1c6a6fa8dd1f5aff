import type { Size } from '../../layout/size.ts';

/** One value for each pixel, row by row, from 0 for black to 255 for white. */
export interface Plane extends Size {
  values: Uint8ClampedArray;
}

/** The shares of red, green and blue in a grey. */
export type Weights = readonly [number, number, number];

export const AS_SEEN: Weights = [0.3, 0.59, 0.11];

export function createPlane({ width, height }: Size): Plane {
  return { width, height, values: new Uint8ClampedArray(width * height) };
}

/** Premultiplied RGBA as it looks on `paper`. */
export function flatten(pixels: Buffer, size: Size, weights: Weights, paper: number): Plane {
  const plane = createPlane(size);
  const [red, green, blue] = weights;
  for (let at = 0, from = 0; from < pixels.length; at++, from += 4) {
    plane.values[at] =
      red * (pixels[from] as number) +
      green * (pixels[from + 1] as number) +
      blue * (pixels[from + 2] as number) +
      paper * (1 - (pixels[from + 3] as number) / 255);
  }
  return plane;
}

/** Averages along each row, and swaps rows and columns, so that a second pass does the columns. */
function blurAndTurn({ width, height, values }: Plane, radius: number): Plane {
  const turned = createPlane({ width: height, height: width });
  const span = 2 * radius + 1;
  for (let y = 0; y < height; y++) {
    const row = y * width;
    // Past its ends a row repeats its last pixel.
    let sum = span * (values[row] as number);
    for (let x = -radius; x < width; x++) {
      sum += values[row + Math.min(width - 1, x + radius)] as number;
      sum -= values[row + Math.max(0, x - radius - 1)] as number;
      if (x >= 0) turned.values[x * height + y] = sum / span;
    }
  }
  return turned;
}

/** The mean of the square round each pixel. */
export function blur(plane: Plane, radius: number): Plane {
  return blurAndTurn(blurAndTurn(plane, radius), radius);
}

/** The value that `share` of the pixels are darker than. */
export function quantile({ values }: Plane, share: number): number {
  const counts = new Uint32Array(256);
  for (const value of values) counts[value] = (counts[value] as number) + 1;
  let darker = 0;
  return counts.findIndex((count) => (darker += count) >= share * values.length);
}
