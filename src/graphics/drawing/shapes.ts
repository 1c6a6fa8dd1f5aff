// What a pen has drawn, before it is written as HTML or as an image. Lengths are in pixels.
import type { Moon } from '../../core/scenery.ts';
import type { Direction } from '../../languages/direction.ts';
import type { Role } from '../fonts/faces.ts';
import type { Area, Point, Size } from '../layout/size.ts';

/** Without `fill` a shape is not filled, and without `stroke` it has no outline. */
export interface Paint {
  /** A colour, or what `pen.gradient` or `pen.hatch` gave. */
  fill?: string;
  stroke?: string;
  /** 1 when absent. */
  strokeWidth?: number;
  dash?: readonly number[];
  /** Rounds the ends of a stroke. */
  round?: boolean;
  opacity?: number;
}

export interface Rect extends Area {
  type: 'rect';
  radius: number;
  paint: Paint;
}

export interface Line {
  type: 'line';
  from: Point;
  to: Point;
  paint: Paint;
}

export interface Circle extends Point {
  type: 'circle';
  radius: number;
  paint: Paint;
}

export interface Path {
  type: 'path';
  data: string;
  paint: Paint;
}

/** The theme's icon for a code, by its centre. */
export interface Icon extends Point {
  type: 'icon';
  size: number;
  code: number;
  night: boolean;
  moon?: Moon;
  /** Whether it moves, where the graphic may. */
  animated: boolean;
}

/** The place of the chart's scene. Its height does not stretch with the frame. */
export interface SceneWindow extends Area {
  type: 'scene';
  /** Of its upper corners. */
  radius: number;
  /** The colour of a rule round it. */
  rule?: string;
}

/** A stretch of text in one style. */
export interface Span {
  text: string;
  size: number;
  role: Role;
  color: string;
  /** The text is already in capitals, and is to be spaced. */
  capitals: boolean;
  direction: Direction;
  /** A generous guess, since a visitor's fonts are unknown. */
  width: number;
  href?: string;
}

/** One line, whose baseline is at `y`. Its spans are in order from left to right. */
export interface Text extends Point {
  type: 'text';
  align: 'left' | 'center' | 'right';
  spans: readonly Span[];
  /** The colour of a margin that clears what lies under it. */
  halo?: string;
}

/** Shapes about one point, which keep their form and distances when the frame stretches. */
export interface Group extends Point {
  type: 'group';
  shapes: readonly Shape[];
  /** It is not mirrored in a right-to-left language. */
  keepSides: boolean;
}

export interface GradientStop {
  offset: number;
  color: string;
  opacity?: number;
}

export interface Gradient {
  type: 'gradient';
  id: string;
  stops: readonly GradientStop[];
  /** Absent: from the top to the bottom of each shape that it fills. */
  along?: { from: Point; to: Point };
}

export interface Hatch {
  type: 'hatch';
  id: string;
  color: string;
  /** In degrees; 0 gives level lines. */
  angle: number;
  spacing: number;
  weight: number;
}

export type Shape =
  Rect | Line | Circle | Path | Icon | SceneWindow | Text | Group | Gradient | Hatch;

export interface Margins {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Shapes within margins. When the frame stretches, the layer does and its margins do not. */
export interface Layer extends Size {
  /** Assistive technology sees the drawing as one named image, and the credit as text. */
  purpose: 'decoration' | 'drawing' | 'credit';
  margins: Margins;
  shapes: readonly Shape[];
}

/** A whole graphic at one size. */
export interface Layout extends Size {
  layers: readonly Layer[];
}
