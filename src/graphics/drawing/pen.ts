import { isDeepStrictEqual } from 'node:util';
import type { Look, Palette } from '../../core/look.ts';
import { clamp } from '../../core/numbers.ts';
import type { Locale } from '../../languages/locale.ts';
import { type Area, overlaps, type Point, type Size } from '../layout/size.ts';
import type { Colors } from './colors.ts';
import type { Gradient, GradientStop, Hatch, Icon, Paint, Shape, Text } from './shapes.ts';
import { boxOf, fitSpans, SMALLEST_TYPE, type TextContent, type TextStyle } from './text.ts';
import { toSpans, totalWidth, wrapSpan } from './text.ts';

/** What the pens of one graphic share. */
export interface PenKit {
  look: Look;
  colors: Colors;
  locale: Locale;
  /** Gives an id that nothing else in the page has. */
  nextId: () => string;
}

export interface TextOptions extends TextStyle {
  /** `start` when absent. It is the right in a right-to-left language. */
  align?: 'start' | 'middle' | 'end';
  /** Past it the text shrinks, then ends in an ellipsis. It never leaves the drawing. */
  maxWidth?: number;
  /** The size to which it may shrink, if not the smallest type. */
  smallest?: number;
  /** Clears a margin round the letters, in this colour or else in the panel's. */
  halo?: boolean | string;
}

/** Where a pen stands within its layer. */
interface Placement {
  size: Size;
  /** The boxes that labels keep clear of. */
  taken: Area[];
  origin: Point;
  /** Whether its left is the layer's right, as in a compass among right-to-left labels. */
  reversed: boolean;
}

const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;
/** The least room between two labels, and how far one may hang out of the drawing. */
const LABEL_GAP = { x: 3, y: 0.5 };
const OVERHANG = 3;

function isSameGradient(
  gradient: Gradient,
  stops: readonly GradientStop[],
  along: Gradient['along'],
): boolean {
  // Most gradients differ in their first colour, which is quick to see.
  if (gradient.stops[0]?.color !== stops[0]?.color || gradient.stops.length !== stops.length)
    return false;
  return isDeepStrictEqual([gradient.stops, gradient.along], [stops, along]);
}

/**
 * Draws for every format and theme. Draw from left to right, in pixels, with text last: a
 * right-to-left graphic is mirrored afterwards. In HTML, positions and paths stretch with the frame,
 * while type, icons, circles, line weights and whatever is pinned keep their form.
 */
export class Pen {
  readonly shapes: Shape[] = [];
  readonly palette: Palette;
  readonly colors: Colors;
  readonly locale: Locale;
  /** Whether the theme is a print, in which tone comes from hatching. */
  readonly engraved: boolean;
  readonly #kit: PenKit;
  readonly #placement: Placement;

  constructor(kit: PenKit, size: Size, placement?: Placement) {
    this.#kit = kit;
    this.#placement = placement ?? { size, taken: [], origin: { x: 0, y: 0 }, reversed: false };
    this.colors = kit.colors;
    this.palette = kit.colors.palette;
    this.locale = kit.locale;
    this.engraved = kit.look.engraved;
  }

  /** A print has square corners, whatever `radius` says. */
  rect({ x, y, width, height }: Area, paint: Paint, radius = 0): void {
    if (width <= 0 || height <= 0) return;
    const rounding = this.engraved ? 0 : Math.min(radius, width / 2, height / 2);
    this.shapes.push({ type: 'rect', x, y, width, height, radius: rounding, paint });
  }

  line(from: Point, to: Point, paint: Paint): void {
    this.shapes.push({ type: 'line', from, to, paint });
  }

  circle({ x, y }: Point, radius: number, paint: Paint): void {
    this.shapes.push({ type: 'circle', x, y, radius, paint });
  }

  /** `data` is SVG path data that starts with an absolute `M`. */
  path(data: string, paint: Paint): void {
    if (data) this.shapes.push({ type: 'path', data, paint });
  }

  /** The theme's icon, by its centre. It is still and by day unless `options` says otherwise. */
  icon(
    code: number,
    { x, y }: Point,
    size: number,
    options: Partial<Pick<Icon, 'night' | 'moon' | 'animated'>> = {},
  ): void {
    const { night = false, moon, animated = false } = options;
    this.shapes.push({ type: 'icon', x, y, size, code, night, moon, animated });
    this.reserve({ x: x - size / 2, y: y - size / 2, width: size, height: size });
  }

  /**
   * Draws about `at` as the origin, in one piece that does not stretch. With `keepSides` it is not
   * mirrored either, as a compass or the moon must not be.
   */
  pin(at: Point, draw: (pen: Pen) => void, { keepSides = false } = {}): void {
    const placement = this.#placement;
    const { x, y } = this.#inLayer({ ...at, width: 0, height: 0 });
    const reversed = placement.reversed || (keepSides && this.locale.direction === 'rtl');
    const pen = new Pen(this.#kit, placement.size, { ...placement, origin: { x, y }, reversed });
    draw(pen);
    this.shapes.push({ type: 'group', x: at.x, y: at.y, shapes: pen.shapes, keepSides });
  }

  /** A fill or a stroke that grades `along` a line, or else down each shape. */
  gradient(stops: readonly (string | GradientStop)[], along?: Gradient['along']): string {
    const spaced = stops.map((stop, index) =>
      typeof stop === 'string' ? { offset: index / (stops.length - 1), color: stop } : stop,
    );
    const twin = this.shapes.find(
      (shape) => shape.type === 'gradient' && isSameGradient(shape, spaced, along),
    );
    if (twin && 'id' in twin) return `url(#${twin.id})`;
    const id = this.#kit.nextId();
    this.shapes.push({ type: 'gradient', id, stops: spaced, along });
    return `url(#${id})`;
  }

  /** A fill of parallel lines. */
  hatch(color: string, lines: Partial<Pick<Hatch, 'angle' | 'spacing' | 'weight'>> = {}): string {
    const id = this.#kit.nextId();
    this.shapes.push({ type: 'hatch', id, color, angle: -45, spacing: 3, weight: 0.7, ...lines });
    return `url(#${id})`;
  }

  /** A colour at a `strength` from 0 to 1: translucent in a flat theme, and hatched in a print. */
  tone(color: string, strength: number, angle = -45): Paint {
    if (!this.engraved) return { fill: color, opacity: strength < 1 ? strength : undefined };
    return { fill: this.hatch(color, { angle, weight: 0.3 + strength * 1.2 }) };
  }

  /** Always draws the text, on the baseline `at.y`, and returns its box. */
  text(content: TextContent, at: Point, options: TextOptions = {}): Area {
    const room = Math.min(options.maxWidth ?? Infinity, this.#roomAt(at, options));
    const text = this.#compose(content, at, options, room);
    const box = boxOf(text);
    if (text.spans.length === 0) return box;
    this.shapes.push(text);
    this.reserve(box);
    return box;
  }

  /**
   * Draws the text whole at the first of `places` where it touches nothing that is drawn or reserved,
   * and returns its box. So draw the more important label first. A centred one moves in from an edge.
   */
  label(
    content: TextContent,
    places: Point | readonly (Point & Pick<TextOptions, 'align'>)[],
    options: TextOptions = {},
  ): Area | undefined {
    const whole = this.#compose(content, { x: 0, y: 0 }, options, Infinity);
    if (whole.spans.length === 0) return undefined;
    const candidates: readonly (Point & TextOptions)[] = 'x' in places ? [places] : places;
    for (const { x, y, align = options.align ?? 'start' } of candidates) {
      const text = { ...whole, x, y, align: ALIGNMENTS[align] };
      if (align === 'middle') text.x += this.#shiftInside(boxOf(text));
      const box = boxOf(text);
      if (!this.isFree(box)) continue;
      this.shapes.push(text);
      this.reserve(box);
      return box;
    }
    return undefined;
  }

  /** The width that text may take. It is generous, since a visitor's fonts are unknown. */
  measure(content: TextContent, style: TextStyle = {}): number {
    return totalWidth(toSpans(content, style, { color: '', locale: this.locale }));
  }

  /** Breaks text into lines. Draw each with `maxWidth`, since the last takes all that is left. */
  wrap(text: string, width: number, mostLines: number, style: TextStyle = {}): string[] {
    const [span] = toSpans(text, style, { color: '', locale: this.locale });
    return span ? wrapSpan(span, width, mostLines) : [];
  }

  /** Keeps later labels out of an area. */
  reserve(area: Area): void {
    this.#placement.taken.push(this.#inLayer(area));
  }

  /** Whether an area lies within the drawing, clear of all text, icons and reserved areas. */
  isFree(area: Area): boolean {
    const { size, taken } = this.#placement;
    const { x, y, width, height } = this.#inLayer(area);
    if (x < -OVERHANG || x + width > size.width + OVERHANG) return false;
    if (y < -OVERHANG || y + height > size.height + OVERHANG) return false;
    const padded = {
      x: x - LABEL_GAP.x,
      y: y - LABEL_GAP.y,
      width: width + 2 * LABEL_GAP.x,
      height: height + 2 * LABEL_GAP.y,
    };
    return !taken.some((other) => overlaps(padded, other));
  }

  #inLayer({ x, y, width, height }: Area): Area {
    const { origin, reversed } = this.#placement;
    return { x: origin.x + (reversed ? -x - width : x), y: origin.y + y, width, height };
  }

  #shiftInside(box: Area): number {
    const { size, reversed } = this.#placement;
    const { x, width } = this.#inLayer(box);
    const shift = clamp(x, 0, size.width - width) - x;
    return reversed ? -shift : shift;
  }

  #roomAt(at: Point, { align = 'start' }: TextOptions): number {
    const { size, reversed } = this.#placement;
    const { x } = this.#inLayer({ ...at, width: 0, height: 0 });
    const [before, after] = [x + OVERHANG, size.width - x + OVERHANG];
    if (align === 'middle') return 2 * Math.min(before, after);
    return (align === 'start') === reversed ? before : after;
  }

  #compose(content: TextContent, { x, y }: Point, options: TextOptions, room: number): Text {
    const { align = 'start', smallest = SMALLEST_TYPE, halo } = options;
    const whole = toSpans(content, options, { color: this.palette.text, locale: this.locale });
    const spans = fitSpans(whole, room, smallest);
    // What is not mirrored later must still read from the right.
    if (this.#placement.reversed) spans.reverse();
    const haloColor = halo === true ? this.palette.background : halo || undefined;
    return { type: 'text', x, y, align: ALIGNMENTS[align], spans, halo: haloColor };
  }
}
