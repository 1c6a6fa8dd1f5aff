import { mix } from '../../core/color.ts';
import { group, join, path, type Point } from '../../core/svg.ts';
import { type Random, seeded, times } from '../kit/random.ts';
import type { SceneContext } from './context.ts';
import { HEIGHT, HORIZON, placement, REACH, strip } from './layers.ts';
import {
  between,
  curveTo,
  dot,
  draw,
  lerp,
  line,
  lineTo,
  neighbours,
  type Outline,
  pointsOf,
  ROUND,
  shift,
  sliver,
  stroke,
  swell,
} from './paths.ts';

/** One stretch of waves, which joins its own end: where each crest is, and its share of the height. */
const CRESTS = pointsOf('0,0.7 96,0.35 214,1 300,0.45 430,0.8 520,0.3 640,0.7');
const STRETCH = 640;
const DEPTH = 44;
const CONTOURS = 6;
/** Crests break when it blows harder than this. */
const BREAKING = 0.56;

/** Each row of waves, from far to near: how far below the horizon it lies, and its scale. */
const ROWS = pointsOf('22,0.42 34,0.52 48,0.64 65,0.78 85,0.92 108,1.08 132,1.25 156,1.4');

function troughOf(from: Point, to: Point, height: number): Point {
  return [lerp(from[0], to[0], 0.46), lerp(from[1], to[1], 0.5) + height * 0.5];
}

/** Lines that follow the hollow between two crests, and flatten and thin as they go down. */
function contours(from: Point, to: Point, height: number, random: Random): Outline[] {
  const trough = troughOf(from, to, height);
  return times(CONTOURS, (row) => {
    const down = row * 4.8;
    const ease = row * height * 0.07;
    const start = shift(from, row && random(-8, 10) - row * 5, down + ease * 1.6);
    const end = shift(to, row && random(-22, 4) - row * 7, down + ease * 2.4);
    const weight = (2.1 - row * 0.28) * random(0.75, 1.2);
    return swell(start, shift(trough, -row * 6, down + ease * 0.3), end, weight);
  });
}

/** The steep lee of a crest, in shadow. */
function leeShadow(crest: Point, next: Point, height: number): Outline[] {
  const trough = troughOf(crest, next, height);
  return times(3, (row) => {
    const start = shift(crest, -2 - row * 5, 2 + row * 7);
    const end = shift(trough, 4 - row * 9, 3 + row * 6);
    return swell(start, shift(between(start, end), -2, height * 0.1), end, 2.6 - row * 0.4);
  });
}

/** A crest that topples forwards in claws of foam, with more streaming down its back. */
function whitecap(crest: Point, size: number, random: Random): Outline[] {
  const at = (u: number, v: number): Point => shift(crest, u * size, v * size);
  const claws = times(6, (index) => {
    const [u, v] = [-index * 0.24, index * 0.085];
    return swell(
      at(u - 0.7, v + 0.3),
      at(u + 0.05, v - 0.06),
      at(u + random(0.4, 0.62), v + 0.3),
      4.4 - index * 0.55,
    );
  });
  const streams = times(2, (row) =>
    swell(
      at(-0.6, 0.5 + row * 0.2),
      at(-1.4, 0.75 + row * 0.2),
      at(-2.2 - random(), 0.85 + row * 0.2),
      1.4,
    ),
  );
  return [...claws, ...streams];
}

function spray(crest: Point, size: number, random: Random): Outline[] {
  return times(9, () => dot(shift(crest, random(0, 1.1) * size, random(-0.3, 0.4) * size)));
}

function stretchOfWaves({ atmosphere, palette }: SceneContext): string {
  const random = seeded(11);
  const height = 3 + atmosphere.windForce * 24;
  const crests = CRESTS.map(([x, share]): Point => [x, -share * height]);
  const hollows = neighbours(crests);
  const profile = hollows.flatMap(([from, to]) =>
    curveTo(between(between(from, to), troughOf(from, to, height), 2), to),
  );
  const body = [
    ...line(...crests.slice(0, 1)),
    ...profile,
    ...lineTo([STRETCH + 1, DEPTH], [-1, DEPTH]),
  ];
  const glints = hollows.map(([from, to]) => {
    const start = shift(troughOf(from, to, height), -14, -3);
    return swell(start, shift(between(start, to), 2, height * 0.1 - 1), shift(to, 4, -2), 2.5);
  });
  const cuts = hollows.flatMap(([from, to]) => [
    ...contours(from, to, height, random),
    ...(atmosphere.windForce > 0.25 ? leeShadow(from, to, height) : []),
  ]);
  const breakers =
    atmosphere.windForce > BREAKING ? crests.slice(1).filter(([, y]) => -y > height * 0.6) : [];
  const capSize = ([, y]: Point): number => 6 - y * 0.75;

  return join(
    draw([body]),
    draw(cuts, { fill: 'currentColor' }),
    draw(glints, { fill: palette.white }),
    draw(
      breakers.flatMap((crest) => whitecap(crest, capSize(crest), random)),
      { fill: palette.white },
    ),
    draw(
      breakers.flatMap((crest) => spray(crest, capSize(crest), random)),
      { ...stroke(palette.white, 1.8), ...ROUND },
    ),
  );
}

function rowOfWaves(scene: SceneContext, index: number): string {
  const { defs, palette, atmosphere } = scene;
  const [below, calmScale] = ROWS[index] ?? [0, 1];
  const scale = calmScale * (1 + atmosphere.windForce ** 2 * 0.4);
  const three = (): string =>
    join(
      times(3, (step) => defs.use('waves', () => stretchOfWaves(scene), { x: -step * STRETCH })),
    );
  const span = 3 * STRETCH * scale;
  const stagger = ((index * 0.382) % 1) * STRETCH * scale;
  const copies = times(Math.ceil((REACH * 2 + stagger) / span), (step) =>
    defs.use('wave-train', three, { x: -step * 3 * STRETCH }),
  );
  const right = REACH + stagger - STRETCH * scale;
  const color = mix(
    palette.deep,
    palette.ink,
    Math.min(1, 0.3 + index * 0.16 + atmosphere.darkness / 2),
  );
  const nearness = Math.floor(index / 3) * 0.17;
  const face = mix(palette.water, palette.deep, 0.08 + atmosphere.windForce * 0.5 + nearness);
  const fill = defs.linearGradient(
    [0, face],
    [0.75, mix(palette.water, palette.deep, nearness / 2)],
  );
  return group({ color, fill, transform: placement(right, HORIZON + below, scale) }, copies);
}

export const WAVE_ROWS = ROWS.length;

/** The rows of waves from `first` up to `end`, counted from the horizon. */
export function waves(scene: SceneContext, first: number, end: number): string {
  return join(times(end - first, (step) => rowOfWaves(scene, first + step)));
}

/** The water's tint, and the broken lines that stand for waves too far off to draw. */
export function openWater({ palette }: SceneContext): string {
  const random = seeded(3);
  const lines = times(6, (row) =>
    path(`M${-REACH} ${HORIZON + row * 4}h${REACH * 2}`, {
      'stroke-dasharray':
        row > 0 &&
        times(6, (dash) => Math.round(dash % 2 ? random(3, 12) : random(14, 70))).join(' '),
    }),
  );
  return join(
    strip(HORIZON, HEIGHT + 1, { fill: palette.water }),
    group(stroke(mix(palette.deep, palette.ink, 0.6), 1), lines),
  );
}

/** The path of light on the water under the sun or moon. */
export function glitter(x: number, color: string): string {
  const random = seeded(5);
  const glints = times(36, (index) => {
    const y = HORIZON + 3 + index * 1.5 + index ** 2 * 0.045;
    const middle = x + random(-1, 1) * (20 + index * 1.1);
    const half = random(7, 20) + index * 0.4;
    return sliver([middle - half, y], [middle + half, y], 1.4 + index * 0.04);
  });
  return draw(glints, { fill: color });
}
