// What `greys` changes before a graphic is rasterised: its colours, and its text, which is all solid.
import { mix } from '../../core/color.ts';
import { type Palette, TEMPERATURE_STOPS } from '../../core/look.ts';
import type { ChartContent, PictureContent } from '../content.ts';
import type { Hatch, Shape, Text } from '../drawing/shapes.ts';
import type { Box, TextBlock } from './sheet.ts';

const BLACK = '#000000';
export const WHITE = '#ffffff';

/** Type that is this near the paper's shade must be meant to stand on a fill of ink. */
const REVERSED_WITHIN = 40;

/** Whatever may be type or a line is solid. Only grounds and fills have a tone. */
function paletteOf(paper: string, ink: string, engraved: boolean): Palette {
  const tone = (strength: number): string => mix(paper, ink, strength);
  return {
    text: ink,
    accent: ink,
    muted: ink,
    wet: ink,
    cold: ink,
    warm: ink,
    good: ink,
    danger: ink,
    background: paper,
    backgroundTop: paper,
    surface: paper,
    // A print's nights are sparse lines, where a flat theme's are a wash.
    night: tone(engraved ? 0.5 : 0.12),
    grid: tone(engraved ? 0.26 : 0.45),
    water: tone(0.67),
    sun: tone(0.6),
    temperatures: TEMPERATURE_STOPS.map(() => ink),
  };
}

/** With `greys`, the theme keeps its drawing, but is black on white unless the scheme is `dark`. */
export function adaptToEink<Content extends PictureContent | ChartContent>(
  content: Content,
): Content {
  const { common, look, part } = content;
  if (!common.presentation.greys) return content;
  const light = paletteOf(WHITE, BLACK, look.engraved);
  const dark = paletteOf(BLACK, WHITE, look.engraved);
  return {
    ...content,
    common: { ...common, presentation: { ...common.presentation, corners: 'square' } },
    look: { ...look, scheme: 'light', palettes: { light, dark } },
    // Every sky is lightened, the night's too.
    part: part && { ...part, inks: { text: BLACK, accent: BLACK } },
  };
}

function oppositeOf(color: string): string {
  return color === WHITE ? BLACK : WHITE;
}

/** From 0 for black to 255 for white. Green says most of how light a colour looks. */
export function shadeOf(color: string): number {
  return parseInt(color.slice(3, 5), 16);
}

/** A chart's line in black or white, with a margin of the other that keeps dots off its letters. */
export function solidLine(line: Text, paper: string): Text {
  const spans = line.spans.map((span) => {
    const isReversed = Math.abs(shadeOf(span.color) - shadeOf(paper)) < REVERSED_WITHIN;
    return { ...span, color: isReversed ? paper : oppositeOf(paper) };
  });
  return { ...line, spans, halo: oppositeOf(spans[0]?.color ?? BLACK) };
}

/** Lines of a pixel or more, a whole number of pixels apart. Any others would beat with the panel's. */
function snapHatch(hatch: Hatch, scale: number): Hatch {
  const weight = Math.max(hatch.weight * scale, 1);
  const slant = hatch.angle % 90 === 0 ? 1 : Math.SQRT2;
  const pixels = Math.round((hatch.spacing / hatch.weight) * weight * slant);
  return { ...hatch, weight: weight / scale, spacing: pixels / slant / scale };
}

/** A panel has no line finer than its pixels. */
export function snapToPixels(shapes: readonly Shape[], scale: number): Shape[] {
  return shapes.map((shape) => {
    if (shape.type === 'group') return { ...shape, shapes: snapToPixels(shape.shapes, scale) };
    if (shape.type === 'hatch') return snapHatch(shape, scale);
    if (!('paint' in shape)) return shape;
    const strokeWidth = Math.max(shape.paint.strokeWidth ?? 1, 1 / scale);
    return { ...shape, paint: { ...shape.paint, strokeWidth } };
  });
}

function solidBox({ style, children }: Box, paper: string): Box {
  return {
    style: 'backgroundColor' in style ? { ...style, backgroundColor: paper } : style,
    children: children.map((child) =>
      'children' in child ? solidBox(child, paper) : { ...child, color: oppositeOf(paper) },
    ),
  };
}

/** Small print as ink on a backing of `paper`. */
export function solidBlock(block: TextBlock | undefined, paper: string): TextBlock | undefined {
  return block && { ...block, box: solidBox(block.box, paper) };
}
