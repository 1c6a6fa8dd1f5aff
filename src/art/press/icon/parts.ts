import type { Form } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { times } from '../../kit/random.ts';
import { type Child, d, group, join, num, path, type Point } from '../../../core/svg.ts';
import type { Subject } from '../../theme.ts';
import { mark, rimOf } from '../marks.ts';
import type { Pigments } from '../palette.ts';
import { draw, line, lined, outlined, polar, ROUND } from '../pen.ts';
import type { Stone } from '../stone.ts';

/** A cloud about 56 wide, with the middle of its base on the origin. */
export interface IconCloud {
  outline: string;
  /** Lines within it: those it always has, and those that are added as it darkens. */
  folds: string;
  shading: string;
}

/** The shapes in which a theme's icons differ. */
export interface IconHand {
  heap: IconCloud;
  bank: IconCloud;
  /** About the origin, 30 in radius with their rays. */
  sun(cut: Cut): string;
  moon(cut: Cut): string;
  /** Path data of a level line: straight ashore, waved at sea. */
  level(from: number, to: number, y: number): string;
}

/** One icon in the making. */
export interface Cut {
  subject: Subject;
  pigments: Pigments;
  hand: IconHand;
  stone: Stone;
}

export const ICE = '#a9dfe8';
const OUTLINE = 1.6;
/** A rim of paper round the ink, which is what shows on a dark page. */
const KEYLINE = 1.8;

export function at([x, y]: Point, scale: number, ...children: Child[]): string {
  return group({ transform: `translate(${num(x)} ${num(y)})scale(${num(scale, 2)})` }, children);
}

/** A shape in `fill`, outlined in ink and rimmed with paper. */
export function solid({ pigments }: Cut, data: Child, fill: string, weight = OUTLINE): string {
  return join(
    path(data, lined(pigments.paper, weight + KEYLINE)),
    path(data, outlined(fill, pigments.ink, weight)),
  );
}

/** A line of `color` between two edges of ink, rimmed with paper. */
export function cord({ pigments }: Cut, data: Child, color: string, weight = 2.2): string {
  return group(
    ROUND,
    path(data, lined(pigments.paper, weight + 2.2 + KEYLINE / 2)),
    path(data, lined(pigments.ink, weight + 2.2)),
    path(data, lined(color, weight)),
  );
}

/** A line of ink, rimmed with paper. */
export function rule({ pigments }: Cut, data: Child, weight = 2, color = pigments.ink): string {
  return group(
    ROUND,
    path(data, lined(pigments.paper, weight + KEYLINE)),
    path(data, lined(color, weight)),
  );
}

/** A middle tone, with more than 3:1 of contrast on white, on paper and on near-black. */
export function waterOf({ pigments }: Cut): string {
  return mix(pigments.deep, pigments.tint, 0.22);
}

export function sandOf({ pigments }: Cut): string {
  return mix(pigments.gold, pigments.warm, 0.25);
}

/** `darkness` runs from 0, a white cloud, to 1. */
export function cloud(
  cut: Cut,
  kind: 'heap' | 'bank',
  place: Point,
  scale: number,
  darkness: number,
  color?: string,
): string {
  const { pigments, subject, hand } = cut;
  const { outline, folds, shading } = hand[kind];
  const white = subject.night ? mix(pigments.paper, pigments.tint, 0.4) : pigments.paper;
  const fill = color ?? mix(white, mix(pigments.tint, pigments.deep, 0.45), darkness * 0.85);
  return at(
    place,
    scale,
    solid(cut, outline, fill, OUTLINE / Math.sqrt(scale)),
    path(folds, { ...lined(pigments.ink, 1.1), ...ROUND }),
    path(shading, { ...lined(pigments.ink, 0.6 + darkness * 0.6), ...ROUND }),
  );
}

export function luminary(cut: Cut, place: Point, scale: number): string {
  return at(place, scale, cut.subject.night ? cut.hand.moon(cut) : cut.hand.sun(cut));
}

/** A flake is too fine to outline at this size: it takes a tone that shows on any page. */
function flake(cut: Cut): string {
  const angles = times(6, (index) => index * 60 + 30);
  const arms = angles.map((angle) => line([0, 0], polar(19, angle)));
  const barbs = angles.map((angle) =>
    line(polar(18, angle - 19), polar(12, angle), polar(18, angle + 19)),
  );
  return group(
    ROUND,
    draw(barbs, lined(waterOf(cut), 3.6)),
    draw(arms, lined(cut.pigments.deep, 6.4)),
    draw(arms, lined(cut.pigments.paper, 2.2)),
  );
}

export function markAt(cut: Cut, form: Form, place: Point, scale: number): string {
  const { paper, ink, tint, deep } = cut.pigments;
  const style = { ink, white: paper, water: mix(tint, deep, 0.3), ice: ICE, weight: 3.2 };
  const figure = (): string =>
    form === 'snow' ? flake(cut) : mark(form, rimOf(paper, 5.6)) + mark(form, style);
  return at(place, scale, cut.stone.copy(form, figure));
}

export function bolt(cut: Cut, place: Point, scale: number): string {
  return at(
    place,
    scale,
    solid(cut, 'M-2 0h10L2 10h7L-6 29l3-14h-6z', cut.pigments.gold, OUTLINE / Math.sqrt(scale)),
  );
}

/** A bar of ice with icicles under it. */
export function glaze(cut: Cut, from: number, to: number, y: number, length: number): string {
  const teeth = Math.round((to - from) / 8);
  const half = (to - from) / teeth / 2;
  const tooth = (depth: number): string => d`l${-half} ${depth} ${-half} ${-depth}`;
  const edge = Array.from({ length: teeth }, (_, index) =>
    tooth(index % 2 ? length * 0.6 : length),
  );
  return solid(cut, d`M${from} ${y}H${to}v2${edge.join('')}z`, ICE, 1.3);
}

/** An arrow that points up when turned by 0 degrees. */
export function arrow(cut: Cut, [x, y]: Point, degrees: number): string {
  const shape = solid(cut, 'M0-10 6.5-1H2.4V9h-4.8V-1h-4.1z', cut.pigments.warm, 1.3);
  return group({ transform: `translate(${x} ${y})rotate(${degrees})` }, shape);
}
