import { type Random, seeded, times } from '../kit/random.ts';
import { group, join, type Point } from '../kit/svg.ts';
import { draw, lerp, polygon, scallops, sliver, type Stroke, swell } from './pen.ts';
import { PITCH } from './plate.ts';

/** One swelling of a cloud. The cloud's flat base is at y = 0. */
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
}

const SAMPLES = 22;
/** Tone below this is left as bare paper. */
const BARE = 0.3;
const SHORTEST_CUT = 3;

/** From a billow's own space, in which it is the unit circle, to the cloud's. */
function onBillow(form: CloudForm, [x, y, radius]: Billow, [u, v]: Point): Point {
  return [x + (u * form.stretch - v * form.lean) * radius, y + v * radius];
}

/** How far outside a billow a point is; less than 0 inside it. */
function clearance(form: CloudForm, [x, y, radius]: Billow, point: Point): number {
  const down = point[1] - y;
  const across = (point[0] - x + down * form.lean) / form.stretch;
  return Math.sqrt(across * across + down * down) - radius;
}

function outline(form: CloudForm, billow: Billow, random: Random): Stroke {
  const [, y, radius] = billow;
  const droop = Math.asin(Math.min(0.62, -y / radius));
  const end = Math.PI * 2 + droop;
  const step = form.curl.span / radius;
  const points: Point[] = [];
  for (let angle = Math.PI - droop; angle < end - step / 3; angle += step * random(0.45, 1.5)) {
    const reach = points.length ? random(0.93, 1.04) : 1;
    points.push(onBillow(form, billow, [Math.cos(angle) * reach, Math.sin(angle) * reach]));
  }
  points.push(onBillow(form, billow, [Math.cos(end), Math.sin(end)]));
  return scallops(points, form.curl.bulge);
}

/** Darker away from the light, towards the base, and just behind a nearer billow. */
function toneAt(form: CloudForm, index: number, own: Point, point: Point): number {
  if (point[1] > 0 || own[0] ** 2 + own[1] ** 2 > 0.98) return 0;
  let nearest = Infinity;
  for (const billow of form.billows.slice(index + 1)) {
    nearest = Math.min(nearest, clearance(form, billow, point));
  }
  if (nearest < 2) return 0;
  const turned = 0.4 + 0.55 * own[1] - 0.32 * own[0] * form.lightSide;
  return turned + 0.36 * Math.max(0, 1 - nearest / 18) + 0.4 * Math.max(0, 1 + point[1] / 20);
}

/** Cuts one line across a billow wherever it is dark, as heavy as it is dark there. */
function shadeLine(form: CloudForm, billow: Billow, index: number, level: number): Stroke[] {
  const { slope, bow } = form.shading;
  const cuts: Stroke[] = [];
  let run: Point[] = [];
  let darkness = 0;
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const u = lerp(-1, 1, sample / SAMPLES);
    const own: Point = [u, level + slope * u - bow * u * u];
    const point = onBillow(form, billow, own);
    const tone = toneAt(form, index, own, point);
    if (tone > BARE) {
      run.push(point);
      darkness += tone;
      continue;
    }
    const [from, through, to] = [run[0], run[(run.length - 1) >> 1], run.at(-1)];
    if (from && through && to && run.length >= SHORTEST_CUT) {
      cuts.push(swell(from, through, to, (darkness / run.length) * 2.1));
    }
    run = [];
    darkness = 0;
  }
  return cuts;
}

function shade(form: CloudForm, billow: Billow, index: number): Stroke[] {
  const step = (PITCH - 1) / billow[2];
  const levels = times(Math.ceil(2.2 / step), (row) => -1 + row * step);
  return levels.flatMap((level) => shadeLine(form, billow, index, level));
}

/** The long level cuts under a cloud, by which it passes into the sky. */
function underside(left: number, right: number, random: Random): Stroke[] {
  return times(4, (row) => {
    const inset = row * 26 - 26;
    const y = row * (PITCH - 1) + 1;
    const from: Point = [left + inset + random(-22, 22), y];
    return sliver(from, [right - inset + random(-22, 22), y], 3 - row * 0.6);
  });
}

/** A cloud whose body takes the inherited `fill` and whose lines take the inherited `color`. */
export function engraveCloud(form: CloudForm): string {
  const random = seeded(7);
  const centres = form.billows.map(([x, y]): Point => [x, y]).sort(([a], [b]) => a - b);
  const left = Math.min(...form.billows.map(([x, , radius]) => x - radius * form.stretch));
  const right = Math.max(...form.billows.map(([x, , radius]) => x + radius * form.stretch));
  const shading = form.billows.flatMap((billow, index) => shade(form, billow, index));
  return join(
    draw([polygon([left + 20, 0], ...centres, [right - 20, 0])]),
    group(
      { stroke: 'currentColor', 'stroke-width': 1.1 },
      form.billows.map((billow) => draw([outline(form, billow, random)])),
    ),
    draw([...shading, ...underside(left, right, random)], { fill: 'currentColor' }),
  );
}
