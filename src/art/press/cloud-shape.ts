import { type Attributes, join, type Point } from '../../core/svg.ts';
import { type Random, seeded, times } from '../kit/random.ts';
import type { Defs } from './defs.ts';
import {
  between,
  draw,
  lerp,
  neighbours,
  type Outline,
  scallops,
  shift,
  sliver,
  stroke,
  swell,
} from './paths.ts';

/** One swelling of a cloud, above a base at y = 0. */
export type Billow = readonly [x: number, y: number, radius: number];

export interface CloudForm {
  /** From the back to the front. */
  billows: readonly Billow[];
  /** How much wider than high a billow is. */
  stretch: number;
  /** How far the wind pushes a billow's top over, for each unit of height. */
  lean: number;
  /** The length and height of the curls of the outline. */
  curl: { span: number; bulge: number };
  /** The slope of the shading, and how far it bows with the form. */
  shading: { slope: number; bow: number };
  /** The side that faces the light: 1 is the right. */
  lightSide: 1 | -1;
  /** Long streamers, in which the cloud passes into the sky. */
  streamers: readonly (readonly [from: Point, to: Point, weight: number])[];
}

/** A form, and the markup of its parts. */
export interface CloudShape {
  form: CloudForm;
  body: string;
  streamers: string;
  lines: string;
}

const SAMPLES = 20;
const LINE_SPACING = 4.4;
/** Tone below this is left as bare paper. */
const BARE = 0.3;
const SHORTEST_CUT = 3;

/** From a billow's own space, in which it is the unit circle, to the cloud's. */
function onBillow(form: CloudForm, [x, y, radius]: Billow, [u, v]: Point): Point {
  return [x + (u * form.stretch - v * form.lean) * radius, y + v * radius];
}

/** How far a point is from the nearest of the billows; less than 0 inside one. */
function clearance(form: CloudForm, billows: readonly Billow[], point: Point): number {
  let least = Infinity;
  for (const [x, y, radius] of billows) {
    const down = point[1] - y;
    const across = (point[0] - x + down * form.lean) / form.stretch;
    least = Math.min(least, Math.sqrt(across * across + down * down) - radius);
  }
  return least;
}

/** The points between the curls of a billow's edge, clockwise, as far as it is above the base. */
function rim(form: CloudForm, billow: Billow, random: Random): Point[] {
  const [, y, radius] = billow;
  const droop = Math.asin(Math.min(1, -y / radius));
  const end = Math.PI * 2 + droop;
  const step = Math.min(0.9, form.curl.span / radius);
  const points: Point[] = [];
  for (let angle = Math.PI - droop; angle < end - step / 3; angle += step * random(0.35, 1.6)) {
    const reach = points.length ? random(0.88, 1.08) : 1;
    points.push(onBillow(form, billow, [Math.cos(angle) * reach, Math.sin(angle) * reach]));
  }
  return [...points, onBillow(form, billow, [Math.cos(end), Math.sin(end)])];
}

/** Within a cloud only a billow's crown is drawn, so that the billows run together. */
function crown(form: CloudForm, [, y, radius]: Billow, edge: Point[], nearer: Billow[]): Outline[] {
  const seen = (point: Point): boolean =>
    point[1] < y - radius * 0.3 && clearance(form, nearer, point) > 0;
  return neighbours(edge)
    .filter(([from, to]) => seen(from) && seen(to))
    .map(([from, to]) => scallops([from, to], form.curl.bulge));
}

/** Darker away from the light, towards the base, and just behind a nearer billow. */
function toneAt(form: CloudForm, nearer: Billow[], [u, v]: Point, point: Point): number {
  if (point[1] > 0 || u * u + v * v > 0.98) return 0;
  const gap = clearance(form, nearer, point);
  if (gap < 2.5) return 0;
  const turned = 0.33 + 0.55 * v - 0.36 * u * form.lightSide;
  return turned + 0.36 * Math.max(0, 1 - gap / 16) + 0.4 * Math.max(0, 1 + point[1] / 24);
}

/** Draws one line across a billow wherever it is dark, as heavy as it is dark there. */
function shadeLine(form: CloudForm, billow: Billow, nearer: Billow[], level: number): Outline[] {
  const { slope, bow } = form.shading;
  const cuts: Outline[] = [];
  let run: Point[] = [];
  let darkness = 0;
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const u = lerp(-1, 1, sample / SAMPLES);
    const own: Point = [u, level + slope * u - bow * u * u];
    const point = onBillow(form, billow, own);
    const tone = toneAt(form, nearer, own, point);
    if (tone > BARE) {
      run.push(point);
      darkness += tone;
      continue;
    }
    const [from, through, to] = [run[0], run[(run.length - 1) >> 1], run.at(-1)];
    if (from && through && to && run.length >= SHORTEST_CUT) {
      cuts.push(swell(from, through, to, (darkness / run.length) * 1.7));
    }
    run = [];
    darkness = 0;
  }
  return cuts;
}

function shade(form: CloudForm, billow: Billow, nearer: Billow[]): Outline[] {
  const step = LINE_SPACING / billow[2];
  const levels = times(Math.ceil(2.2 / step), (row) => -1 + row * step);
  return levels.flatMap((level) => shadeLine(form, billow, nearer, level));
}

/** Shading is the slow part, so a theme does it once for each of its forms. */
export function shapeCloud(form: CloudForm): CloudShape {
  const random = seeded(7);
  const parts = form.billows.map((billow, index) => ({
    billow,
    edge: rim(form, billow, random),
    nearer: form.billows.slice(index + 1),
  }));
  const body = join(parts.map(({ edge }) => draw([scallops(edge, form.curl.bulge)])));
  const crowns = parts.flatMap(({ billow, edge, nearer }) => crown(form, billow, edge, nearer));
  const shading = parts.flatMap(({ billow, nearer }) => shade(form, billow, nearer));
  const streamers = form.streamers.map(([from, to, weight]) => sliver(from, to, weight));
  const streamerShade = form.streamers.flatMap(([from, to]) => [
    sliver(from, to, 1.5),
    sliver(shift(between(from, to, 0.2), 0, 4), shift(between(from, to, 0.85), 0, 4), 1),
  ]);
  return {
    form,
    body,
    streamers: draw(streamers),
    lines:
      draw(crowns, stroke('currentColor', 0.8)) +
      draw([...shading, ...streamerShade], { fill: 'currentColor' }),
  };
}

/** A cloud whose body takes the inherited `fill` and whose lines take the inherited `color`. */
export function drawCloud(
  defs: Defs,
  name: string,
  { body, streamers, lines }: CloudShape,
): string {
  const copyOfBody = (attributes?: Attributes): string =>
    defs.use(`${name}-body`, () => body, attributes);
  return join(copyOfBody(stroke('currentColor', 1.7)), streamers, copyOfBody(), lines);
}
