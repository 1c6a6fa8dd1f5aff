import { clamp } from '../../core/numbers.ts';
import type { Heading } from '../content.ts';
import type { Area, Size } from '../layout/size.ts';
import type { Pen, TextOptions } from './pen.ts';
import { SMALLEST_TYPE } from './text.ts';

/** The least height of a graphic, in pixels, at which each part of its heading is shown. */
const SHOWN_FROM = { secondLine: 170, subtitle: 230, ornament: 330 };
/** The least width at which the figure is shown, and at which its note is. */
const FIGURE_FROM = { flat: 280, engraved: 520, note: 560 };
const LINE_HEIGHT = 1.22;
const FIGURE_GAP = 12;
const SEPARATOR = ' · ';
const RIGHT_TO_LEFT_MARK = '\u200f';

export interface DrawnHeading {
  /** Where the drawing may begin. */
  bottom: number;
  showsPlace: boolean;
}

function titleSize({ width, height }: Size): number {
  return Math.round(clamp(Math.min(width / 20, height / 12.5), 12, 20));
}

function subtitleOf(
  { place, detail }: Heading,
  pen: Pen,
  room: number,
  style: TextOptions,
): string {
  const parts = [place, ...(detail?.split(SEPARATOR) ?? [])].filter(Boolean);
  const smallest = { ...style, size: SMALLEST_TYPE };
  while (parts.length > 1 && pen.measure(parts.join(SEPARATOR), smallest) > room) parts.pop();
  // Without the mark, a number after a Latin place name would join that name's direction.
  return parts.join(pen.locale.direction === 'rtl' ? SEPARATOR + RIGHT_TO_LEFT_MARK : SEPARATOR);
}

/** Shrinks by a fifth to stay on one line, and wraps if that is not enough. Returns its last baseline. */
function drawTitle(
  pen: Pen,
  title: string,
  top: number,
  mayWrap: boolean,
  options: TextOptions & { size: number; maxWidth: number },
): number {
  const smallest = Math.max(SMALLEST_TYPE, options.size * 0.8);
  const small = { ...options, size: smallest };
  const wraps = mayWrap && pen.measure(title, small) > options.maxWidth;
  const lines = wraps ? pen.wrap(title, options.maxWidth, 2, small) : [title];
  const style = wraps ? small : options;
  const baselines = lines.map((_, index) => top + style.size * (0.8 + index * LINE_HEIGHT));
  for (const [index, line] of lines.entries()) {
    pen.text(line, { x: 0, y: baselines[index] ?? 0 }, style);
  }
  return baselines.at(-1) ?? top;
}

/** Draws the reading in the heading's far corner, and returns the width that it takes. */
function drawFigure(pen: Pen, heading: Heading, size: Size, area: Area): number {
  const { figure, figureNote = '' } = heading;
  if (!figure || size.width < (pen.engraved ? FIGURE_FROM.engraved : FIGURE_FROM.flat)) return 0;
  const isLarge = size.height >= SHOWN_FROM.subtitle;
  const type = titleSize(size) * (isLarge ? 1.8 : 1.3);
  const baseline = area.y + type * 0.78;
  let width = 0;
  pen.pin({ x: size.width, y: 0 }, (corner) => {
    const style = { role: 'figure', size: type, color: pen.palette.accent, align: 'end' } as const;
    width = corner.text(figure, { x: -area.x, y: baseline }, style).width;
    if (!isLarge || pen.engraved || size.width < FIGURE_FROM.note) return;
    const at = { x: -area.x - width - 6, y: baseline - type * 0.22 };
    const note = { color: pen.palette.muted, align: 'end', maxWidth: area.width / 5 } as const;
    width += corner.text(figureNote, at, note).width + 6;
  });
  return width + FIGURE_GAP;
}

function drawFlat(pen: Pen, heading: Heading, size: Size, area: Area): DrawnHeading {
  const maxWidth = area.width - drawFigure(pen, heading, size, area);
  const showsPlace = size.height >= SHOWN_FROM.subtitle;
  let baseline = 0;
  pen.pin({ x: 0, y: 0 }, (corner) => {
    corner.pin({ x: area.x, y: 0 }, (column) => {
      const style = { role: 'title', size: titleSize(size), maxWidth } as const;
      const mayWrap = size.height >= SHOWN_FROM.secondLine;
      baseline = drawTitle(column, heading.title, area.y, mayWrap, style);
      const small = { size: size.width < 480 ? 12 : 13, color: pen.palette.muted, maxWidth };
      const subtitle = showsPlace ? subtitleOf(heading, pen, maxWidth, small) : '';
      if (!subtitle) return;
      baseline += small.size * 1.5;
      column.text(subtitle, { x: 0, y: baseline }, small);
    });
  });
  return { bottom: baseline + (showsPlace ? 13 : 8), showsPlace };
}

function drawOrnament(pen: Pen, y: number): void {
  const ink = pen.palette.text;
  pen.path(`M-64 ${y}h54M10 ${y}h54`, { stroke: ink, strokeWidth: 0.7 });
  pen.path(`M-5 ${y}l5 -3l5 3l-5 3z`, { fill: ink });
}

/** As on a plate of an atlas: centred, with the place in capitals above an italic title. */
function drawEngraved(pen: Pen, heading: Heading, size: Size, area: Area): DrawnHeading {
  const maxWidth = area.width - 2 * drawFigure(pen, heading, size, area);
  const showsPlace = size.height >= SHOWN_FROM.subtitle;
  let y = area.y;
  pen.pin({ x: size.width / 2, y: 0 }, (centre) => {
    const small = { role: 'title', size: 11.5, capitals: true, align: 'middle', maxWidth } as const;
    const subtitle = showsPlace ? subtitleOf(heading, pen, maxWidth, small) : '';
    if (subtitle) y += centre.text(subtitle, { x: 0, y: y + 9 }, small).height + 5;
    y = drawTitle(centre, heading.title, y, size.height >= SHOWN_FROM.secondLine, {
      role: 'aside',
      size: titleSize(size) * 1.1,
      color: pen.palette.accent,
      align: 'middle',
      maxWidth,
    });
    if (size.height < SHOWN_FROM.ornament) return;
    y = Math.round(y + 10) + 0.5;
    drawOrnament(centre, y);
  });
  return { bottom: y + 8, showsPlace };
}

/** `area` is the panel within its padding. */
export function drawHeading(pen: Pen, heading: Heading, size: Size, area: Area): DrawnHeading {
  return (pen.engraved ? drawEngraved : drawFlat)(pen, heading, size, area);
}

/** Text alone in the middle of a drawing, on as many lines as there is room for. */
export function drawMessage(pen: Pen, message: string, size: Size, style: TextOptions): void {
  const type = style.size ?? SMALLEST_TYPE;
  const mostLines = Math.floor((size.height + 4) / (type * LINE_HEIGHT));
  if (mostLines < 1) return;
  const lines = pen.wrap(message, size.width, mostLines, style);
  pen.pin({ x: size.width / 2, y: size.height / 2 }, (centre) => {
    for (const [index, line] of lines.entries()) {
      const y = (index - (lines.length - 1) / 2) * type * LINE_HEIGHT + type * 0.3;
      centre.text(line, { x: 0, y }, { ...style, align: 'middle', maxWidth: size.width });
    }
  });
}
