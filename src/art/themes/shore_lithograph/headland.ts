import { mix } from '../../kit/color.ts';
import { type Random, seeded, times } from '../../kit/random.ts';
import { group, join, path, type Point } from '../../kit/svg.ts';
import { frost, type Ledge } from '../../press/frost.ts';
import type { Print } from '../../press/hand.ts';
import {
  between,
  draw,
  lerp,
  line,
  lined,
  lineTo,
  neighbours,
  outlined,
  polygon,
  scallops,
  shifted,
  sliver,
  type Stroke,
  taper,
} from '../../press/pen.ts';

/** A buttress of the cliff: where its seaward edge meets the turf and the water, and its width. */
interface Buttress {
  top: Point;
  foot: Point;
  width: number;
}

/** From the seaward point, which is farthest off, to the nearest. */
const BUTTRESSES: readonly Buttress[] = [
  { top: [-232, 296], foot: [-270, 368], width: 44 },
  { top: [-196, 240], foot: [-228, 376], width: 56 },
  { top: [-138, 238], foot: [-168, 388], width: 62 },
  { top: [-72, 240], foot: [-104, 398], width: 70 },
  { top: [4, 236], foot: [-24, 412], width: 84 },
  { top: [96, 230], foot: [66, 430], width: 100 },
  { top: [204, 226], foot: [176, 446], width: 110 },
];

/** The turf's lower edge, from the point inland, and its skyline back again. */
const BRINK: readonly Point[] = [
  [-202, 240],
  [-172, 247],
  [-140, 243],
  [-108, 251],
  [-72, 245],
  [-36, 253],
  [4, 243],
  [50, 250],
  [96, 238],
  [150, 246],
  [204, 234],
  [330, 240],
];
const SKYLINE = 'V196Q200 186 90 208T-90 220Q-170 218-202 240z';
const BEDS = 8;

export const LIGHTHOUSE_FOOT: Point = [-122, 230];

/** An edge that steps out at each bed of rock on its way down. */
function steppedEdge(top: Point, foot: Point, roughness: number, random: Random): Point[] {
  return times(BEDS + 1, (bed) => {
    const point = between(top, foot, bed / BEDS);
    return bed ? shifted(point, random(-roughness, roughness), random(-4, 4)) : point;
  });
}

function ledged(edge: Point[]): Point[] {
  return neighbours(edge).flatMap(([above, below]): Point[] => [
    above,
    [lerp(above[0], below[0], 0.2), below[1] - 4],
    below,
  ]);
}

function buttress(
  { palette, stone }: Print,
  { top, foot, width }: Buttress,
  random: Random,
): string {
  const { ink } = palette;
  const edge = steppedEdge(top, foot, 5, random);
  const ridge = steppedEdge(
    shifted(top, width * 0.42, 0),
    shifted(foot, width * 0.62, 5),
    8,
    random,
  );
  const back = [shifted(foot, width + 44, 4), shifted(top, width + 14, 0)];
  const shadow = polygon(...ledged(ridge), ...back);
  const beds = edge.slice(1, -1).flatMap((from, bed) => {
    const corner = ridge[bed + 1] ?? from;
    const thin = shifted(from, random(3, 14), random(6, 11));
    return [
      taper(corner, from, random(1.5, 4)),
      taper(corner, shifted(corner, width * 0.6, -7), 4),
      sliver(thin, shifted(thin, width * 0.36, 2), 1),
    ];
  });
  const cracks = times(5, () => {
    const start = shifted(between(top, foot, random(0.05, 0.8)), random(6, width * 0.4), 0);
    return taper(start, shifted(start, -3, random(12, 26)), 2);
  });
  const gully = polygon(
    shifted(top, width * 0.86, 0),
    ...steppedEdge(shifted(top, width * 0.9, 8), shifted(foot, width * 0.95, 4), 5, random),
    ...back,
  );
  return join(
    draw([polygon(...ledged(edge), ...back)], { stroke: ink, 'stroke-width': 1.3 }),
    draw([shadow], {
      fill: palette.shown(mix(mix(palette.gold, palette.warm, 0.4), palette.deep, 0.4)),
    }),
    draw([shadow], { fill: stone.hatch(ink, 1.5, -62) }),
    draw([...beds, ...cracks], { fill: ink }),
    draw([gully], { fill: ink }),
  );
}

function turf({ palette, mood, stone }: Print): string {
  const { ink, gold, deep, white } = palette;
  const random = seeded(61);
  const green = palette.shown(mix(gold, mix(deep, '#3d6b3a', 0.6), 0.55));
  const cover = mood.snow
    ? mix(green, white, 0.55 + mood.snow * 0.45)
    : mood.ice
      ? mix(green, palette.ice, 0.75)
      : green;
  const brink = draw([scallops(BRINK, -0.1 - mood.snow * 0.16)]).replace('"/>', `${SKYLINE}"/>`);
  const slopes = times(22, (index) => {
    const x = index * 22 - 176;
    const y = random(228, 240) - Math.max(0, x) * random(0.03, 0.16);
    return sliver([x, y], [x + random(20, 44), y - 3], 1.3);
  });
  return join(
    stone.copy('turf', () => brink, { y: 5, fill: ink }),
    stone.copy('turf', () => brink, outlined(cover, ink, 1.3)),
    draw(slopes, { fill: mood.snow ? palette.tint : ink }),
  );
}

/** Foam along the foot of the rock, thrown higher as it blows harder. */
export function surf({ palette, mood }: Print, along: readonly Point[]): string {
  const random = seeded(67);
  const height = 5 + mood.blow * 26;
  const crest = neighbours(along).flatMap(([from, to]) =>
    times(5, (step) =>
      shifted(between(from, to, step / 5), 0, -height * random(0.1, 1) * (step < 2 ? 1 : 0.4)),
    ),
  );
  const skirt = [...along]
    .reverse()
    .map((point, index) => shifted(point, -14, 9 + (index % 2) * 5));
  const foam: Stroke = [...scallops([...crest, ...along.slice(-1)], 0.28), ...lineTo(...skirt)];
  const wash = along.flatMap((point) => [
    sliver(shifted(point, -52, 13), shifted(point, 20, 17), 3),
    sliver(shifted(point, -30, 21), shifted(point, 44, 24), 2),
  ]);
  const curls = along.map((point) =>
    scallops([shifted(point, -4, 5), shifted(point, 10, 2), shifted(point, 26, 7)], 0.25),
  );
  return join(draw([foam, ...wash], { fill: palette.white }), draw(curls, lined(palette.deep, 1)));
}

/** A boulder some 70 wide, standing on the origin. */
export function rock({ palette, stone, mood }: Print, transform: string): string {
  const { ink } = palette;
  const figure = (): string =>
    join(
      path('M-36 0l6-15 9-4 6-16 15-6 12 9 5 13 11 5L36 0z', outlined(palette.sand, ink, 1.3)),
      path('M0-41-3-24l5 8-4 16h38l-8-14-11-5-5-13z', { fill: ink }),
      path('M-21-19l8 7-3 12m-1-29 12 3m-14 5 14 4m-26 7 10 3m6-1 13 2', lined(ink, 1.1)),
      path('M5-30l7 14m-5 3 5 10m6-11 7 10', lined(palette.tint, 0.8)),
      (mood.snow > 0 || mood.ice) &&
        path(
          'M-19-26l4-10 15-7 13 10 2 7q-9-5-14 0-10-6-20 0',
          outlined(mood.snow ? palette.white : palette.ice, ink, 0.8),
        ),
    );
  return stone.copy('rock', figure, { transform });
}

export function headland(print: Print): string {
  const { palette, stone } = print;
  const random = seeded(59);
  const face = stone.wash(
    [0, palette.shown(mix(palette.paper, palette.gold, 0.22))],
    [1, palette.sand],
  );
  const ledges: Ledge[] = neighbours(BRINK.slice(0, -1));
  const feet = BUTTRESSES.map(({ foot }) => foot);
  return join(
    draw([line([300, 200], [9000, 200], [9000, 450], [300, 450])], { fill: palette.ink }),
    group(
      { fill: face },
      BUTTRESSES.map((each) => buttress(print, each, random)),
    ),
    turf(print),
    frost(print, ledges, 30),
    rock(print, 'matrix(.8 0 0 1.1 -312 372)'),
    rock(print, 'matrix(.45 0 0 .4 -356 376)'),
    surf(print, [
      [-376, 378],
      [-330, 374],
      ...feet.map((foot) => shifted(foot, -6, 4)),
      [300, 460],
    ]),
  );
}
