// Draws a PNG for e-ink in layers, each brought to the panel's greys in its own way: the pen's
// shapes, the scene, the icons, and last the text.
import { el } from '../../../core/svg.ts';
import type { EinkLayers, Sheet } from '../../image/sheet.ts';
import { type Area, wholeArea } from '../../layout/size.ts';
import { encodeGreyPng } from '../png.ts';
import { ditheredGrey, ditherShapes, nearestGrey } from './dither.ts';
import { type LineArt, traceIcons, traceScene } from './line-art.ts';
import { AS_SEEN, flatten, type Plane } from './plane.ts';

/** Gives premultiplied RGBA. */
type Rasterise = (markup: string, area: Area) => Buffer;

const HALF_OPAQUE = 128;

function greyOf({ tones, lines }: LineArt, at: number, greys: number): number {
  const tone = tones.values[at] as number;
  const cover = (lines.values[at] as number) / 255;
  const inked = tone * (1 - cover);
  if (cover >= 0.5) return nearestGrey(inked, greys, 255);
  const [x, y] = [at % tones.width, Math.floor(at / tones.width)];
  return ditheredGrey(greys > 2 ? inked : tone, x, y, greys);
}

function drawScene(page: Plane, layers: EinkLayers, rasterise: Rasterise): void {
  const { scene, greys } = layers;
  if (!scene) return;
  const { area, markup } = scene;
  const pixels = rasterise(el('svg', { ...area, overflow: 'visible' }, markup), area);
  const art = traceScene(pixels, area, layers);
  for (let y = 0, at = 0; y < area.height; y++) {
    const row = (area.y + y) * page.width + area.x;
    for (let x = 0; x < area.width; x++, at++) page.values[row + x] = greyOf(art, at, greys);
  }
}

/** On black paper they are drawn in white. */
function drawIcons(page: Plane, { icons, greys, paper }: EinkLayers, rasterise: Rasterise): void {
  if (!icons) return;
  const pixels = rasterise(icons.markup, wholeArea(page));
  const art = traceIcons(pixels, page, greys, icons.side);
  for (let at = 0; at < page.values.length; at++) {
    const isDrawn = (pixels[at * 4 + 3] as number) >= HALF_OPAQUE || art.lines.values[at] !== 0;
    if (!isDrawn) continue;
    const grey = greyOf(art, at, greys);
    page.values[at] = paper === 0 ? 255 - grey : grey;
  }
}

function drawText({ values }: Plane, pixels: Buffer, { greys, paper }: EinkLayers): void {
  for (let at = 0; at < values.length; at++) {
    const through = 1 - (pixels[at * 4 + 3] as number) / 255;
    if (through === 1) continue;
    const value = (pixels[at * 4] as number) + (values[at] as number) * through;
    values[at] = nearestGrey(value, greys, paper);
  }
}

/** `text` is the sheet's text, as outlines in black and white. */
export function paintEink(
  sheet: Sheet,
  layers: EinkLayers,
  text: string,
  rasterise: Rasterise,
): Buffer {
  const { greys, paper } = layers;
  const whole = wholeArea(sheet);
  const shapes = flatten(rasterise(sheet.backdrop, whole), sheet, AS_SEEN, paper);
  const page = ditherShapes(shapes, greys, paper);
  drawScene(page, layers, rasterise);
  drawIcons(page, layers, rasterise);
  if (text) drawText(page, rasterise(text, whole), layers);
  return encodeGreyPng(sheet, page.values, greys);
}
