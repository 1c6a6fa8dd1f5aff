// What the server hands the rasteriser: finished artwork, and text that is yet to be set.
import type { Text } from '../drawing/shapes.ts';
import type { Role, Typeface } from '../fonts/faces.ts';
import type { Area, Size } from '../layout/size.ts';
import type { Greys } from '../presentation.ts';
import type { Direction } from '../../languages/direction.ts';

export type Align = 'left' | 'center' | 'right';

/** A label. Lengths are in pixels. */
export interface Run {
  text: string;
  role: Role;
  color: string;
  size: number;
  /** It shrinks as far as `smallest` to fit `room` on one line. */
  shrink?: { smallest: number; room: number };
  /** After this many it ends in an ellipsis. One if absent. */
  lines?: number;
  lineHeight?: number;
  align?: Align;
  capitals?: boolean;
  /** By its first letter, if absent. */
  direction?: Direction;
  /** Whether it keeps its width when its row is short of room. */
  rigid?: boolean;
}

/** A flex box. Its style is CSS as satori takes it, and every number in it is a length. */
export interface Box {
  style: Readonly<Record<string, string | number>>;
  children: readonly (Box | Run)[];
}

/** Text, clipped to an area of whole pixels. */
export interface TextBlock {
  area: Area;
  box: Box;
}

/** A chart's text, at its places before the chart is scaled. */
export interface ChartText {
  lines: readonly Text[];
  scale: number;
}

/** On e-ink, pictures are traced and not merely dithered, so they are kept out of the backdrop. */
export interface EinkLayers {
  greys: Greys;
  /** 255 for white, or 0 for black. */
  paper: number;
  /** Whether the pictures are made of lines already. */
  engraved: boolean;
  /** Its area is of whole pixels. */
  scene?: { markup: string; area: Area } | undefined;
  /** `side` is that of the smallest, in pixels. */
  icons?: { markup: string; side: number };
}

export interface Sheet extends Size {
  /** SVG content. */
  backdrop: string;
  /** For a PNG whose corners are yet to be rounded. */
  cornerRadius?: number;
  /** Text that is the same wherever the backdrop is, and is kept with its pixels. */
  fixedText?: TextBlock | undefined;
  /** Text that changes from one request to the next. */
  labels?: TextBlock | undefined;
  chartText?: ChartText;
  /** Where a print's scene lies. */
  plate?: Area;
  eink?: EinkLayers;
}

/** An image before its text is set. */
export interface Composition {
  sheet: Sheet;
  /** The class of an SVG's root, within which its rules apply. */
  scope: string;
  /** The rules for an SVG's finished content. */
  css: (markup: string) => string;
}

export interface Job {
  format: 'svg' | 'png';
  sheet: Sheet;
  typeface: Typeface;
  lang: string;
}

type Children = readonly (Box | Run | false | undefined)[];

function box(style: Box['style'], children: Children): Box {
  const present = children.filter((child) => child !== false && child !== undefined);
  return { style, children: present.filter((child) => !('text' in child) || child.text !== '') };
}

export function column(style: Box['style'], ...children: Children): Box {
  return box({ flexDirection: 'column', ...style }, children);
}

/** Its first child stands where a line of `direction` starts. */
export function row(direction: Direction, style: Box['style'], ...children: Children): Box {
  return box({ flexDirection: direction === 'rtl' ? 'row-reverse' : 'row', ...style }, children);
}

export function startOf(direction: Direction): Align {
  return direction === 'rtl' ? 'right' : 'left';
}

/** Shrinks `area` to whole pixels. There is no block where there is no text or no room. */
export function textBlock(area: Area, content: Box): TextBlock | undefined {
  const x = Math.ceil(area.x);
  const y = Math.ceil(area.y);
  const width = Math.floor(area.x + area.width) - x;
  const height = Math.floor(area.y + area.height) - y;
  if (content.children.length === 0 || width < 1 || height < 1) return undefined;
  return { area: { x, y, width, height }, box: content };
}
