// Writes shapes as SVG. An image has them at fixed places; a page has them stretch with its frame.
import { el, num } from '../../core/svg.ts';
import type { Point, Size } from '../layout/size.ts';
import type {
  Gradient,
  Group,
  Hatch,
  Icon,
  Line,
  Paint,
  SceneWindow,
  Shape,
  Text,
} from './shapes.ts';

/** A page sets its font size to this many of the drawing's pixels, so lengths can be in ems. */
export const PIXELS_PER_EM = 100;

/** How positions and lengths are spelled. */
export interface Space {
  /** The size of a layer that stretches. Absent where positions are fixed. */
  stretched?: Size;
  x(value: number): string;
  y(value: number): string;
  length(value: number): string;
}

const inPixels = (value: number): string => num(value, 2);

export const FIXED_SPACE: Space = { x: inPixels, y: inPixels, length: inPixels };

export function stretchingSpace(size: Size): Space {
  const decimals = size.width > 400 ? 2 : 1;
  return {
    stretched: size,
    x: (value) => `${num((value / size.width) * 100, decimals)}%`,
    y: (value) => `${num((value / size.height) * 100)}%`,
    length: (value) => `${num(value / PIXELS_PER_EM, 3)}em`,
  };
}

/** What differs between a page and an image. `origin` is that of the group that holds the text. */
export interface Writers {
  text(text: Text, space: Space, origin: Point): string;
  icon(icon: Icon, space: Space, origin: Point): string;
  scene(window: SceneWindow, space: Space): string;
}

function writePaint(
  { fill, stroke, strokeWidth = 1, dash, round, opacity }: Paint,
  space: Space,
): string {
  let written = ` fill="${fill ?? 'none'}"`;
  if (opacity !== undefined) written += ` opacity="${num(opacity, 2)}"`;
  if (!stroke) return written;
  written += ` stroke="${stroke}" stroke-width="${space.length(strokeWidth)}"`;
  if (dash) written += ` stroke-dasharray="${dash.map((part) => space.length(part)).join(' ')}"`;
  return round ? `${written} stroke-linecap="round" stroke-linejoin="round"` : written;
}

/** A level or upright line falls on whole pixels, so that it is sharp. */
function writeLine({ from, to, paint }: Line, space: Space): string {
  const isFine = (paint.strokeWidth ?? 1) === 1;
  const snap = (value: number, other: number): number =>
    isFine && value === other && !space.stretched ? Math.floor(value) + 0.5 : value;
  const start = `x1="${space.x(snap(from.x, to.x))}" y1="${space.y(snap(from.y, to.y))}"`;
  const end = `x2="${space.x(snap(to.x, from.x))}" y2="${space.y(snap(to.y, from.y))}"`;
  const isSquare = from.x === to.x || from.y === to.y;
  const crisp = isFine && isSquare && space.stretched ? ' shape-rendering="crispEdges"' : '';
  return `<line ${start} ${end}${writePaint(paint, space)}${crisp}/>`;
}

function writeGradient({ id, stops, along }: Gradient, space: Space): string {
  const ends = along
    ? {
        gradientUnits: 'userSpaceOnUse',
        x1: space.x(along.from.x),
        y1: space.y(along.from.y),
        x2: space.x(along.to.x),
        y2: space.y(along.to.y),
      }
    : { x2: 0, y2: 1 };
  const written = stops.map(({ offset, color, opacity }) =>
    el('stop', { offset: num(offset, 3), 'stop-color': color, 'stop-opacity': opacity }),
  );
  return el('linearGradient', { id, ...ends }, written);
}

function writeHatch({ id, color, angle, spacing, weight }: Hatch): string {
  const tile = { id, patternUnits: 'userSpaceOnUse', width: spacing, height: spacing };
  const patternTransform = angle !== 0 && `rotate(${angle})`;
  const line = el('rect', { width: spacing, height: weight, fill: color });
  return el('pattern', { ...tile, patternTransform }, line);
}

function writeGroup(group: Group, space: Space, writers: Writers, origin: Point): string {
  const within = { x: origin.x + group.x, y: origin.y + group.y };
  const content = writeShapes(group.shapes, FIXED_SPACE, writers, within);
  if (!content) return '';
  const [x, y] = [space.x(group.x), space.y(group.y)];
  if (!space.stretched) return `<g transform="translate(${x} ${y})">${content}</g>`;
  const scale = `width="1em" height="1em" viewBox="0 0 ${PIXELS_PER_EM} ${PIXELS_PER_EM}"`;
  return `<svg x="${x}" y="${y}" ${scale} overflow="visible">${content}</svg>`;
}

function writeShape(shape: Shape, space: Space, writers: Writers, origin: Point): string {
  switch (shape.type) {
    case 'rect': {
      const corner = `x="${space.x(shape.x)}" y="${space.y(shape.y)}"`;
      const size = `width="${space.x(shape.width)}" height="${space.y(shape.height)}"`;
      const radius = shape.radius ? ` rx="${space.length(shape.radius)}"` : '';
      return `<rect ${corner} ${size}${radius}${writePaint(shape.paint, space)}/>`;
    }
    case 'circle': {
      const centre = `cx="${space.x(shape.x)}" cy="${space.y(shape.y)}"`;
      return `<circle ${centre} r="${space.length(shape.radius)}"${writePaint(shape.paint, space)}/>`;
    }
    case 'path': {
      const path = `<path d="${shape.data}"${writePaint(shape.paint, space)}`;
      if (!space.stretched) return `${path}/>`;
      const box = `viewBox="0 0 ${num(space.stretched.width)} ${num(space.stretched.height)}"`;
      const evenStroke = shape.paint.stroke ? ' vector-effect="non-scaling-stroke"' : '';
      return `<svg ${box} preserveAspectRatio="none" overflow="visible">${path}${evenStroke}/></svg>`;
    }
    case 'line':
      return writeLine(shape, space);
    case 'gradient':
      return writeGradient(shape, space);
    case 'hatch':
      return writeHatch(shape);
    case 'group':
      return writeGroup(shape, space, writers, origin);
    case 'icon':
      return writers.icon(shape, space, origin);
    case 'scene':
      return writers.scene(shape, space);
    case 'text':
      return writers.text(shape, space, origin);
  }
}

/** Text lies over the other shapes, in every format. */
export function writeShapes(
  shapes: readonly Shape[],
  space: Space,
  writers: Writers,
  origin: Point,
): string {
  let under = '';
  let over = '';
  for (const shape of shapes) {
    const written = writeShape(shape, space, writers, origin);
    if (shape.type === 'text') over += written;
    else under += written;
  }
  return under + over;
}
