import { mix } from '../kit/color.ts';
import { type Random, seeded, times } from '../kit/random.ts';
import { group, join, path, type Point } from '../kit/svg.ts';
import type { Print } from './hand.ts';
import {
  between,
  curveTo,
  dot,
  draw,
  lerp,
  line,
  lined,
  lineTo,
  neighbours,
  ROUND,
  scallops,
  shifted,
  sliver,
  type Stroke,
  swell,
} from './pen.ts';
import { HEIGHT, HORIZON, placing, REACH, strip } from './plate.ts';

/** One stretch of waves, which joins its own end: where each crest is, and its share of the height. */
const CRESTS: readonly Point[] = [
  [0, 0.7],
  [96, 0.35],
  [214, 1],
  [300, 0.45],
  [430, 0.8],
  [520, 0.3],
  [640, 0.7],
];
const STRETCH = 640;
const DEPTH = 44;
const CONTOURS = 5;
/** Crests break when it blows harder than this. */
const BREAKING = 0.42;

/** Each row of waves, from far to near: how far below the horizon it lies, and its scale. */
const ROWS: readonly Point[] = [
  [22, 0.42],
  [34, 0.52],
  [48, 0.64],
  [65, 0.78],
  [85, 0.92],
  [108, 1.08],
  [132, 1.25],
  [156, 1.4],
];

function troughOf(from: Point, to: Point, height: number): Point {
  return [lerp(from[0], to[0], 0.46), lerp(from[1], to[1], 0.5) + height * 0.5];
}

/** Lines that follow the hollow between two crests, and flatten and thin as they go down. */
function contours(from: Point, to: Point, height: number, random: Random): Stroke[] {
  const trough = troughOf(from, to, height);
  return times(CONTOURS, (row) => {
    const down = row * 5.5;
    const ease = row * height * 0.07;
    const start = shifted(from, row && random(-8, 10) - row * 5, down + ease * 1.6);
    const end = shifted(to, row && random(-22, 4) - row * 7, down + ease * 2.4);
    const weight = (2.9 - row * 0.42) * random(0.75, 1.2);
    return swell(start, shifted(trough, -row * 6, down + ease * 0.3), end, weight);
  });
}

/** The steep lee of a crest, in shadow. */
function leeShadow(crest: Point, next: Point, height: number): Stroke[] {
  const trough = troughOf(crest, next, height);
  return times(3, (row) => {
    const start = shifted(crest, -2 - row * 5, 2 + row * 7);
    const end = shifted(trough, 4 - row * 9, 3 + row * 6);
    return swell(start, shifted(between(start, end), -2, height * 0.1), end, 3.2 - row * 0.5);
  });
}

function whitecap([x, y]: Point, size: number, random: Random): Stroke {
  const top: Point[] = [
    [-1.5, 0.62],
    [-0.8, 0.2],
    [-0.3, -0.1],
    [0.15, -0.2],
    [0.55, -0.02],
    [0.75, 0.32],
  ];
  const fringe = times(6, (index): Point => [
    0.5 - index * 0.36,
    random(0.25, 0.5) + (index % 2) * 0.25,
  ]);
  const place = ([u, v]: Point): Point => [x + u * size, y + v * size];
  return scallops([...top, ...fringe, ...top.slice(0, 1)].map(place), 0.17);
}

function spray(crest: Point, size: number, random: Random): Stroke[] {
  return times(5, () => dot(shifted(crest, random(0, 1.4) * size, random(-0.55, 0.1) * size)));
}

function stretchOfWaves({ mood, palette, stone }: Print): string {
  const random = seeded(11);
  const height = 3 + mood.blow * 27;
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
    const start = shifted(troughOf(from, to, height), -14, -3);
    return swell(start, shifted(between(start, to), 2, height * 0.1 - 1), shifted(to, 4, -2), 2.5);
  });
  const cuts = hollows.flatMap(([from, to]) => [
    ...contours(from, to, height, random),
    ...(mood.blow > 0.25 ? leeShadow(from, to, height) : []),
  ]);
  const breakers = mood.blow > BREAKING ? crests.slice(1).filter(([, y]) => -y > height * 0.6) : [];
  const capSize = ([, y]: Point): number => 6 - y * 0.75;
  const dark = mix(palette.water, palette.deep, 0.15 + mood.blow * 0.4);
  return join(
    draw([body], { fill: stone.wash([0, dark], [0.75, palette.water]) }),
    draw(cuts, { fill: palette.ink }),
    draw(glints, { fill: palette.white }),
    draw(
      breakers.map((crest) => whitecap(crest, capSize(crest), random)),
      { fill: palette.white, stroke: palette.ink, 'stroke-width': 0.7 },
    ),
    draw(
      breakers.flatMap((crest) => spray(crest, capSize(crest), random)),
      { ...lined(palette.white, 2.4), ...ROUND },
    ),
  );
}

function rowOfWaves(print: Print, index: number): string {
  const [below, scale] = ROWS[index] ?? [0, 1];
  const { stone } = print;
  const three = (): string =>
    join(
      times(3, (step) => stone.copy('waves', () => stretchOfWaves(print), { x: -step * STRETCH })),
    );
  const span = 3 * STRETCH * scale;
  const stagger = ((index * 0.382) % 1) * STRETCH * scale;
  const copies = times(Math.ceil((REACH * 2 + stagger) / span), (step) =>
    stone.copy('wave-train', three, { x: -step * 3 * STRETCH }),
  );
  const right = REACH + stagger - STRETCH * scale;
  return group({ transform: placing(right, HORIZON + below, scale) }, copies);
}

export const WAVE_ROWS = ROWS.length;

/** The rows of waves from `first` up to `end`, counted from the horizon. */
export function waves(print: Print, first: number, end: number): string {
  return join(times(end - first, (step) => rowOfWaves(print, first + step)));
}

/** The water's tint, and the broken lines that stand for waves too far off to draw. */
export function openWater({ palette }: Print): string {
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
    group(lined(palette.ink, 1.2), lines),
  );
}

/** The path of light on the water under the sun or moon. */
export function glitter(x: number, color: string): string {
  const random = seeded(5);
  const glints = times(24, (index) => {
    const y = HORIZON + 3 + index * 2.6 + index ** 2 * 0.08;
    const middle = x + random(-1, 1) * (14 + index * 1.5);
    const half = random(7, 20) + index * 0.4;
    return sliver([middle - half, y], [middle + half, y], 2 + index * 0.06);
  });
  return draw(glints, { fill: color });
}
