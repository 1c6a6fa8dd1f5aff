import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Paint } from '../../graphics/drawing/shapes.ts';
import type { Area } from '../../graphics/layout/size.ts';
import type { Band } from './scales.ts';

/** In a print, the pixels between the lines of each level: the worse the air, the closer they lie. */
const HATCH_SPACINGS = [9, 6.5, 4.8, 3.6, 2.9, 2.4];
const HATCH_INK = '#1c1a24';

/** An official colour is never tinted, so an edge sets it off from a panel of a like shade. */
export function bandPaint(pen: Pen, color: string): Paint {
  const { text } = pen.palette;
  const stroke = pen.engraved ? text : pen.colors.mix(color, text, 0.3);
  return { fill: color, stroke, strokeWidth: 0.7 };
}

export function boxPath({ x, y, width, height }: Area): string {
  return d`M${x} ${y}h${width}v${height}h${-width}z`;
}

/** Fills a shape with a band's colour. A print is engraved first and coloured by hand. */
export function fillWithBand(pen: Pen, shape: string, { color }: Band, level: number): void {
  if (!shape) return;
  pen.path(shape, bandPaint(pen, color));
  if (!pen.engraved) return;
  pen.path(shape, { fill: pen.hatch(HATCH_INK, { spacing: HATCH_SPACINGS[level], weight: 0.55 }) });
}
