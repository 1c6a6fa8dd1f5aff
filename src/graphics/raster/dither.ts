import type { Size } from '../layout/size.ts';

/** An 8 by 8 Bayer matrix, as shares of one step. */
const THRESHOLDS = Float32Array.from({ length: 64 }, (_, cell) => {
  const [x, y] = [cell & 7, cell >> 3];
  let rank = 0;
  for (let bit = 0; bit < 3; bit++)
    rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return (rank + 0.5) / 64;
});

/** Turns premultiplied RGBA on white paper into shades from 0 to `greys - 1`. */
export function dither(pixels: Buffer, { width, height }: Size, greys: number): Uint8Array {
  return Uint8Array.from({ length: width * height }, (_, at) => {
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.subarray(at * 4, at * 4 + 4);
    const light = (0.3 * red + 0.59 * green + 0.11 * blue + 255 - alpha) / 255;
    const threshold = THRESHOLDS[
      ((Math.floor(at / width) & 7) << 3) | ((at % width) & 7)
    ] as number;
    return Math.min(greys - 1, Math.floor(light * (greys - 1) + threshold));
  });
}
