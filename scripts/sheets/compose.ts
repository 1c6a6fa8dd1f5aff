import sharp, { type OverlayOptions } from 'sharp';
import type { Graphic } from '../../src/kinds/graphic.ts';
import type { Graphics } from '../../src/kinds/graphics.ts';
import type { Size } from '../../src/graphics/layout/size.ts';

export interface Placement {
  x: number;
  y: number;
  graphic: Graphic;
}

export interface Poster extends Size {
  placements: readonly Placement[];
  /** A palette makes the file a quarter of the size, and its skies a little grainy. */
  palette: boolean;
}

/** On a transparent background, to suit light and dark pages. */
export async function composePoster(
  { placements, palette, ...size }: Poster,
  graphics: Graphics,
): Promise<Buffer> {
  const layers: OverlayOptions[] = [];
  for (const { x, y, graphic } of placements) {
    const { body } = await graphics.generate(graphic, false);
    layers.push({ input: body, left: x, top: y });
  }
  return sharp({ create: { ...size, channels: 4, background: '#0000' } })
    .composite(layers)
    .png(
      palette
        ? { palette, dither: 0.6, effort: 7 }
        : { compressionLevel: 9, adaptiveFiltering: true },
    )
    .toBuffer();
}
