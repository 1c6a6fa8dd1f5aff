import { describe, expect, it } from 'vitest';
import {
  EVERY_THEME,
  NEAR_BLACK,
  WHITE,
  channelsOf,
  contrast,
  iconsOf,
  pixelsOf,
  scenesOf,
} from './pictures.js';

const SIDE = 96;
/** How far in from its edge an icon must stand out: under one pixel, when it is shown at 32 px. */
const REACH = 2;
/** The rest may be where a gap cuts through a pale shape. */
const LEAST_CLEAR_SHARE = 0.85;

/** Rasterises an icon without a background, once for all the checks. */
const barePixelsOf = (icon) => (icon.barePixels ??= pixelsOf(icon, SIDE, SIDE));

/** The share of an icon's edge that has 3:1 contrast with the ground. */
function clearShareOfEdge(icon, ground) {
  const bare = barePixelsOf(icon);
  const grounded = pixelsOf(icon, SIDE, SIDE, ground);
  const groundChannels = channelsOf(ground);
  const offset = (x, y) => (y * SIDE + x) * 4;
  const inked = (x, y) =>
    Math.min(x, y) >= 0 && Math.max(x, y) < SIDE && bare[offset(x, y) + 3] > 127;
  const standsOut = (x, y) =>
    inked(x, y) &&
    contrast([...grounded.subarray(offset(x, y), offset(x, y) + 3)], groundChannels) >= 3;
  const steps = Array.from({ length: 2 * REACH + 1 }, (_, index) => index - REACH);

  let [edge, clear] = [0, 0];
  for (let y = 0; y < SIDE; y += 1) {
    for (let x = 0; x < SIDE; x += 1) {
      if (!inked(x, y)) continue;
      if (inked(x - 1, y) && inked(x + 1, y) && inked(x, y - 1) && inked(x, y + 1)) continue;
      edge += 1;
      if (steps.some((down) => steps.some((across) => standsOut(x + across, y + down)))) clear += 1;
    }
  }
  return clear / edge;
}

describe.each(EVERY_THEME)('%s', (_, theme) => {
  const strip = theme.look.palettes[theme.look.scheme];
  const icons = iconsOf(theme);
  // Each code once, by day and by night in turn.
  const everyOtherScene = scenesOf(theme).filter(({ code, night }) => night === (code % 2 === 1));

  it.each([WHITE, NEAR_BLACK, strip.background])('has icons with 3:1 contrast on %s', (ground) => {
    const weak = icons.filter((icon) => !(clearShareOfEdge(icon, ground) >= LEAST_CLEAR_SHARE));
    expect(weak.map(({ name }) => name)).toEqual([]);
  });

  it('has no icon that is cut off by the edge of its square', () => {
    const onEdge = (place) => place === 0 || place === SIDE - 1;
    const isCut = (byte, at) =>
      at % 4 === 3 && byte > 128 && [(at >> 2) % SIDE, Math.floor(at / (4 * SIDE))].some(onEdge);
    const cut = icons.filter((icon) => barePixelsOf(icon).some(isCut));
    expect(cut.map(({ name }) => name)).toEqual([]);
  });

  it.each(['text', 'accent', 'muted', 'wet'])('has 4.5:1 contrast for a strip’s %s', (role) => {
    expect(contrast(channelsOf(strip[role]), channelsOf(strip.background))).toBeGreaterThanOrEqual(
      4.5,
    );
  });

  it.each([
    [96, 16],
    [16, 32],
  ])('has scenes that fill a box of %i by %i', (width, height) => {
    const leaky = everyOtherScene.filter((scene) =>
      pixelsOf(scene, width, height).some((byte, at) => at % 4 === 3 && byte < 250),
    );
    expect(leaky.map(({ name }) => name)).toEqual([]);
  });

  // resvg ends its process on some layers that lie far off the canvas, as they do in such a box.
  it.each([
    [512, 4],
    [4, 512],
  ])('has scenes that can be rasterised at %i by %i', (width, height) => {
    const blank = everyOtherScene.filter((scene) => !pixelsOf(scene, width, height).some(Boolean));
    expect(blank.map(({ name }) => name)).toEqual([]);
  });
});

it('finds too little contrast in a white cloud with no outline', () => {
  const cloud = { kind: 'icon', markup: '<circle cx="32" cy="32" r="20" fill="#e6effa"/>' };
  expect(clearShareOfEdge(cloud, WHITE)).toBe(0);
  expect(clearShareOfEdge(cloud, NEAR_BLACK)).toBe(1);
});
