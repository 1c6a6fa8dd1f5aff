import type { Form } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { type Child, d, el, group, join, num, path, type Point } from '../../../core/svg.ts';
import { litPartOfMoon } from '../../kit/moon.ts';
import { times } from '../../kit/random.ts';
import type { Subject } from '../../theme.ts';
import type { Defs } from '../defs.ts';
import { ICE, mark } from '../marks.ts';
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

const OUTLINE = 1.6;
/** A rim of paper round the ink, which is what shows on a dark page. */
const KEYLINE = 1.8;

/** Patches of level lines, placed so that they make no face. */
const MOON_SEAS = 'M-9-15h13m-18 4h12m-15 4h9m-9 4h7m-6 4h9m-7 4h6M7-5h7m-5 4h8m-5 4h4';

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

/** A bold line in a middle tone, which needs no outline on any page. */
export function bar(data: Child, color: string, weight = 5): string {
  return path(data, { ...stroke(color, weight), ...ROUND });
}

/** A middle tone, with more than 3:1 of contrast on white, on paper and on near-black. */
export function waterOf({ pigments }: IconContext): string {
  return mix(pigments.deep, pigments.tint, 0.22);
}

/** Middle tones too. */
export function sandOf({ pigments }: IconContext): string {
  return mix(mix(pigments.warm, pigments.gold, 0.35), pigments.ink, 0.24);
}

export function fogOf({ pigments }: IconContext): string {
  return mix(pigments.ink, pigments.paper, 0.41);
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
  const fill = color ?? mix(white, mix(pigments.tint, pigments.deep, 0.75), darkness);
  return at(
    position,
    scale,
    solid(icon, outline, fill, OUTLINE / Math.sqrt(scale)),
    path(folds, { ...stroke(pigments.ink, 1.1), ...ROUND }),
    path(shading, { ...stroke(pigments.ink, 0.6 + darkness * 0.6), ...ROUND }),
  );
}

/** The whole disc is outlined, so that a new moon shows on any page. */
function trueMoon(icon: IconContext, phase: number): string {
  const { ink, deep, tint, gold, paper } = icon.pigments;
  const radius = 24;
  return join(
    solid(icon, litPartOfMoon(0.5, radius), mix(deep, ink, 0.5), 2),
    path(litPartOfMoon(phase, radius), fillAndStroke(mix(gold, paper, 0.45), ink, 2)),
    path(MOON_SEAS, { ...stroke(mix(tint, ink, 0.4), 1.3), ...ROUND }),
  );
}

export function sunOrMoon(icon: IconContext, position: Point, scale: number): string {
  const { subject, style } = icon;
  if (!subject.night) return at(position, scale, style.sun(icon));
  const moon = subject.layers.moon((phase) =>
    phase === undefined ? style.moon(icon) : trueMoon(icon, phase),
  );
  return at(position, scale, moon);
}

/** Six arms with forked tips. Longer barbs would run together at 32 px. */
function flake(color: string): string {
  const arms = times(6, (index) => {
    const angle = index * 60 + 30;
    const fork = line(polar(20, angle - 13), polar(14, angle), polar(20, angle + 13));
    return [...line([0, 0], polar(14, angle)), ...fork];
  });
  return draw(arms, { ...stroke(color, 5), ...ROUND });
}

/** At 32 px, each of these is one plain shape. */
const PLAIN_MARKS: Partial<Record<Form, (water: string) => string>> = {
  drizzle: (water) => el('circle', { r: 12.5, fill: water }),
  snow: flake,
  rain: (water) => path('M0-22C4-10 13 0 13 9A13 13 0 0 1-13 9C-13 0-4-10 0-22z', { fill: water }),
};

/** Marks that are outlined in ink need a rim of paper on a dark page. */
const RIMMED: readonly Form[] = [
  'diamond-dust',
  'star-crystals',
  'ice-pellets',
  'snow-pellets',
  'hail',
];

export function markAt(icon: IconContext, form: Form, position: Point, scale: number): string {
  const { paper, ink } = icon.pigments;
  const water = waterOf(icon);
  const colors = { ink, white: paper, water, ice: ICE, weight: 3.6 };
  const rim = { ink: paper, white: paper, water: paper, ice: paper, weight: 6 };
  const figure = (): string =>
    PLAIN_MARKS[form]?.(water) ??
    join(RIMMED.includes(form) && mark(form, rim), mark(form, colors));
  return at(position, scale, icon.defs.use(form, figure));
}

/** It ended within the past hour. */
export function hourglass(icon: IconContext, position: Point): string {
  const { paper, warm, ink } = icon.pigments;
  return at(
    position,
    1,
    solid(icon, 'M-9-14h18q0 10-7 14 7 4 7 14H-9q0-10 7-14-7-4-7-14z', paper, 2),
    path('M-8 13q1-8 8-10 7 2 8 10zM-5-7H5L0-1z', { fill: warm }),
    solid(icon, 'M-10-16h20v2h-20zM-10 14h20v2h-20z', ink),
  );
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
  const teeth = Math.round((to - from) / 10);
  const half = (to - from) / teeth / 2;
  const tooth = (depth: number): string => d`l${-half} ${depth} ${-half} ${-depth}`;
  const edge = Array.from({ length: teeth }, (_, index) =>
    tooth(index % 2 ? length * 0.6 : length),
  );
  return solid(icon, d`M${from} ${y}H${to}v2${edge.join('')}z`, ICE, 1.3);
}

/** An arrow that points up when turned by 0 degrees. */
export function arrow(icon: IconContext, [x, y]: Point, degrees: number): string {
  const shape = solid(icon, 'M0-12 7.5-1H3v12h-6V-1h-4.5z', icon.pigments.warm, 1.3);
  return group({ transform: `translate(${x} ${y})rotate(${degrees})` }, shape);
}
