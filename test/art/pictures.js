import { Resvg } from '@resvg/resvg-js';
import { THEMES, drawIcon, drawScene } from '../../src/art/index.ts';
import { CODES } from '../../src/conditions/codes.ts';
import { ICON_SIZE } from '../../src/core/look.ts';

/** For `describe.each`. */
export const EVERY_THEME = Object.entries(THEMES);

export const WHITE = '#ffffff';
export const NEAR_BLACK = '#111111';

function drawAll(draw, theme, kind, codes = CODES, surroundings = {}) {
  return [false, true].flatMap((night) =>
    codes.map((code) => {
      const name = `${kind} ${code} by ${night ? 'night' : 'day'}`;
      return { ...draw(theme, code, night, surroundings), kind, code, night, name };
    }),
  );
}

export const scenesOf = (theme, codes, surroundings) =>
  drawAll(drawScene, theme, 'scene', codes, surroundings);
export const iconsOf = (theme, codes, surroundings) =>
  drawAll(drawIcon, theme, 'icon', codes, surroundings);
export const artworkOf = (theme) => [...scenesOf(theme), ...iconsOf(theme)];

export function svgOf({ kind, markup, motionClass }, width, height) {
  const viewBox = kind === 'icon' ? ` viewBox="0 0 ${ICON_SIZE} ${ICON_SIZE}"` : '';
  const box = `width="${width}" height="${height}"${viewBox}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" class="${motionClass}" ${box}>${markup}</svg>`;
}

function rasterise(svg, background) {
  return new Resvg(svg, { background, font: { loadSystemFonts: false } }).render().pixels;
}

/** RGBA bytes. resvg frees them late, so keep pictures small. */
export function pixelsOf(artwork, width, height, background) {
  return rasterise(svgOf(artwork, width, height), background);
}

export function pixelsOfPng(png, width, height) {
  const box = `width="${width}" height="${height}"`;
  const image = `<image ${box} href="data:image/png;base64,${png.toString('base64')}"/>`;
  return rasterise(`<svg xmlns="http://www.w3.org/2000/svg" ${box}>${image}</svg>`);
}

/** A step in one channel, of 255, that is plain to see. */
const VISIBLE_STEP = 32;

/** How many pixels differ visibly. Counting stops at `enough`. */
export function differingPixels(first, second, { enough = Infinity, step = VISIBLE_STEP } = {}) {
  let count = 0;
  for (let at = 0; at < first.length && count < enough; at += 4) {
    const difference = Math.max(
      Math.abs(first[at] - second[at]),
      Math.abs(first[at + 1] - second[at + 1]),
      Math.abs(first[at + 2] - second[at + 2]),
    );
    if (difference >= step) count += 1;
  }
  return count;
}

export function channelsOf(color) {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
}

function luminance(channels) {
  const [red, green, blue] = channels.map((byte) => {
    const value = byte / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, of two `[red, green, blue]`. */
export function contrast(first, second) {
  const [one, other] = [luminance(first) + 0.05, luminance(second) + 0.05];
  return Math.max(one / other, other / one);
}
