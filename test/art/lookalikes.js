import { NEAR_BLACK, WHITE, differingPixels, pixelsOf } from './pictures.js';

/**
 * The least share of pixels that must differ visibly. `anyTwo` is about the area of one raindrop in
 * the emblem: the smallest difference that the grammar makes.
 */
export const SCENE = { width: 160, height: 100, anyTwo: 0.004, atAGlance: 0.03 };
export const ICON = { width: 32, height: 32, anyTwo: 0.02, atAGlance: 0.045 };

/** Rain, freezing rain and sleet; light, moderate and heavy snow. */
export const TRIOS = [
  [61, 66, 68],
  [71, 73, 75],
];

/** The times of day and backgrounds at which icons are compared. */
export const ICON_SETTINGS = [
  ['day', WHITE],
  ['day', NEAR_BLACK],
  ['night', WHITE],
  ['night', NEAR_BLACK],
];

export function rasteriseAll(artworks, { width, height }, background) {
  return artworks.map((artwork) => ({
    ...artwork,
    pixels: pixelsOf(artwork, width, height, background),
  }));
}

/** The pairs that differ in less than `share` of their pixels. */
export function findLookalikes(pictures, share) {
  const enough = (pictures[0].pixels.length / 4) * share;
  return pictures.flatMap((first, index) =>
    pictures
      .slice(index + 1)
      .filter((second) => differingPixels(first.pixels, second.pixels, { enough }) < enough)
      .map((second) => `${first.name} and ${second.name}`),
  );
}
