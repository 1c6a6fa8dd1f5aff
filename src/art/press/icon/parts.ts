import type { Form } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { type Child, d, group, join, num, path, type Point } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import type { Subject } from '../../theme.ts';
import type { Defs } from '../defs.ts';
import { mark, rimOf } from '../marks.ts';
import type { Pigments } from '../palette.ts';
import { draw, fillAndStroke, line, polar, ROUND, stroke } from '../paths.ts';

/** A cloud about 56 wide, with the middle of its base on the origin. */
export interface IconCloud {
  outline: string;
  /** Lines within it: those it always has, and those that are added as it darkens. */
  folds: string;
  shading: string;
}

/** The shapes in which a theme's icons differ. */
export interface IconStyle {
  heap: IconCloud;
  bank: IconCloud;
  /** About the origin, 30 in radius with their rays. */
  sun(icon: IconContext): string;
  moon(icon: IconContext): string;
  /** Path data of a level line: straight ashore, waved at sea. */
  level(from: number, to: number, y: number): string;
}

/** All that the parts of one icon are drawn from. */
export interface IconContext {
  subject: Subject;
  pigments: Pigments;
  style: IconStyle;
  defs: Defs;
}

export const ICE = '#a9dfe8';
const OUTLINE = 1.6;
/** A rim of paper round the ink, which is what shows on a dark page. */
const KEYLINE = 1.8;

export function at([x, y]: Point, scale: number, ...children: Child[]): string {
  return group({ transform: `translate(${num(x)} ${num(y)})scale(${num(scale, 2)})` }, children);
}

/** A shape in `fill`, outlined in ink and rimmed with paper. */
export function solid(
  { pigments }: IconContext,
  data: Child,
  fill: string,
  weight = OUTLINE,
): string {
  return join(
    path(data, stroke(pigments.paper, weight + KEYLINE)),
    path(data, fillAndStroke(fill, pigments.ink, weight)),
  );
}

/** A line of `color` between two edges of ink, rimmed with paper. */
export function cord({ pigments }: IconContext, data: Child, color: string, weight = 2.2): string {
  return group(
    ROUND,
    path(data, stroke(pigments.paper, weight + 2.2 + KEYLINE / 2)),
    path(data, stroke(pigments.ink, weight + 2.2)),
    path(data, stroke(color, weight)),
  );
}

/** A line of ink, rimmed with paper. */
export function rule(
  { pigments }: IconContext,
  data: Child,
  weight = 2,
  color = pigments.ink,
): string {
  return group(
    ROUND,
    path(data, stroke(pigments.paper, weight + KEYLINE)),
    path(data, stroke(color, weight)),
  );
}

/** A middle tone, with more than 3:1 of contrast on white, on paper and on near-black. */
export function waterOf({ pigments }: IconContext): string {
  return mix(pigments.deep, pigments.tint, 0.22);
}

export function sandOf({ pigments }: IconContext): string {
  return mix(pigments.gold, pigments.warm, 0.25);
}

/** `darkness` runs from 0, a white cloud, to 1. */
export function cloud(
  icon: IconContext,
  kind: 'heap' | 'bank',
  position: Point,
  scale: number,
  darkness: number,
  color?: string,
): string {
  const { pigments, subject, style } = icon;
  const { outline, folds, shading } = style[kind];
  const white = subject.night ? mix(pigments.paper, pigments.tint, 0.4) : pigments.paper;
  const fill = color ?? mix(white, mix(pigments.tint, pigments.deep, 0.45), darkness * 0.85);
  return at(
    position,
    scale,
    solid(icon, outline, fill, OUTLINE / Math.sqrt(scale)),
    path(folds, { ...stroke(pigments.ink, 1.1), ...ROUND }),
    path(shading, { ...stroke(pigments.ink, 0.6 + darkness * 0.6), ...ROUND }),
  );
}

export function sunOrMoon(icon: IconContext, position: Point, scale: number): string {
  return at(position, scale, icon.subject.night ? icon.style.moon(icon) : icon.style.sun(icon));
}

/** A flake is too fine to outline at this size: it takes a tone that shows on any page. */
function flake(icon: IconContext): string {
  const angles = times(6, (index) => index * 60 + 30);
  const arms = angles.map((angle) => line([0, 0], polar(19, angle)));
  const barbs = angles.map((angle) =>
    line(polar(18, angle - 19), polar(12, angle), polar(18, angle + 19)),
  );
  return group(
    ROUND,
    draw(barbs, stroke(waterOf(icon), 3.6)),
    draw(arms, stroke(icon.pigments.deep, 6.4)),
    draw(arms, stroke(icon.pigments.paper, 2.2)),
  );
}

export function markAt(icon: IconContext, form: Form, position: Point, scale: number): string {
  const { paper, ink, tint, deep } = icon.pigments;
  const colors = { ink, white: paper, water: mix(tint, deep, 0.3), ice: ICE, weight: 3.2 };
  const figure = (): string =>
    form === 'snow' ? flake(icon) : mark(form, rimOf(paper, 5.6)) + mark(form, colors);
  return at(position, scale, icon.defs.use(form, figure));
}

export function bolt(icon: IconContext, position: Point, scale: number): string {
  return at(
    position,
    scale,
    solid(icon, 'M-2 0h10L2 10h7L-6 29l3-14h-6z', icon.pigments.gold, OUTLINE / Math.sqrt(scale)),
  );
}

/** A bar of ice with icicles under it. */
export function glaze(
  icon: IconContext,
  from: number,
  to: number,
  y: number,
  length: number,
): string {
  const teeth = Math.round((to - from) / 8);
  const half = (to - from) / teeth / 2;
  const tooth = (depth: number): string => d`l${-half} ${depth} ${-half} ${-depth}`;
  const edge = Array.from({ length: teeth }, (_, index) =>
    tooth(index % 2 ? length * 0.6 : length),
  );
  return solid(icon, d`M${from} ${y}H${to}v2${edge.join('')}z`, ICE, 1.3);
}

/** An arrow that points up when turned by 0 degrees. */
export function arrow(icon: IconContext, [x, y]: Point, degrees: number): string {
  const shape = solid(icon, 'M0-10 6.5-1H2.4V9h-4.8V-1h-4.1z', icon.pigments.warm, 1.3);
  return group({ transform: `translate(${x} ${y})rotate(${degrees})` }, shape);
}
