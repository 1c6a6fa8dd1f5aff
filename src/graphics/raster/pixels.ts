// Work on RGBA bytes that is much cheaper here than in resvg.
import type { Area, Size } from '../layout/size.ts';

/** resvg's colours are multiplied by their alpha; PNG's are not. */
export function unpremultiply(pixels: Buffer): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3] as number;
    if (alpha === 255 || alpha === 0) continue;
    for (let channel = at; channel < at + 3; channel++) {
      pixels[channel] = Math.min(255, Math.round(((pixels[channel] as number) * 255) / alpha));
    }
  }
}

/** Clears the corners of an opaque picture. */
export function roundCorners(pixels: Buffer, { width, height }: Size, radius: number): void {
  for (let y = 0; y + 0.5 < radius; y++) {
    for (let x = 0; x + 0.5 < radius; x++) {
      const inside = radius + 0.5 - Math.hypot(radius - x - 0.5, radius - y - 0.5);
      if (inside >= 1) break;
      for (const row of [y, height - 1 - y]) {
        for (const column of [x, width - 1 - x]) {
          pixels[(row * width + column) * 4 + 3] = Math.round(255 * Math.max(0, inside));
        }
      }
    }
  }
}

/** Lays premultiplied `pixels` over `area` of opaque PNG scanlines. */
export function overlay(lines: Buffer, width: number, pixels: Buffer, area: Area): void {
  for (let y = 0; y < area.height; y++) {
    let to = (area.y + y) * (width * 4 + 1) + 1 + area.x * 4;
    const end = (y + 1) * area.width * 4;
    for (let from = y * area.width * 4; from < end; from += 4, to += 4) {
      const through = 255 - (pixels[from + 3] as number);
      if (through === 255) continue;
      for (let channel = 0; channel < 4; channel++) {
        const under = Math.round(((lines[to + channel] as number) * through) / 255);
        lines[to + channel] = (pixels[from + channel] as number) + under;
      }
    }
  }
}
